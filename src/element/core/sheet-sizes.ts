import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import type { Effect } from '../../sheet/history/patch.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Contribution } from './contribution.js';
import { attributeOf, DEFAULTS, type Settings } from './settings.js';
import type { Widget } from './widget.js';

export type Size = [rows: number, columns: number];

const SHEET_SETTINGS = ['rows', 'columns', 'frozenRows', 'frozenColumns'] as const;
const DIMENSIONS = ['rows', 'columns'] as const;

type SheetSetting = (typeof SHEET_SETTINGS)[number];
/** Numbers of rows and columns. A setting that has no attribute is left out. */
type Counts = Partial<Record<SheetSetting, number>>;

/** How many rows and columns each sheet shows and freezes. The attributes hold the counts of the sheet in view. */
export class SheetSizes implements Contribution {
  readonly #widget: Widget;
  readonly #outOfView = new WeakMap<SheetModel, Counts>();
  /** The sheets that have been in view since the last load. The others may have outgrown their size. */
  #fitted = new WeakSet<SheetModel>();
  /** The size that the page set, which every sheet starts with. */
  readonly #requested: Counts = {};
  #isWriting: boolean = false;

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  /** Raises `rows` and `columns` to hold `size` and the spare rows, unless the size is fixed. */
  grow(size: Size = [0, 0]): void {
    this.#write(this.#grown(size));
  }

  checkFits(size: Size): void {
    const { settings, strings } = this.#widget;
    const { rows, columns, fixedSize } = settings;
    if (fixedSize && (size[0] > rows || size[1] > columns))
      throw new RangeError(strings.tooLarge(rows, columns));
  }

  /** Growth as part of an undo step. `undefined` if no size is given and spare rows need none. */
  growthEffect(size: Size | undefined): Effect | undefined {
    const { model, settings } = this.#widget;
    const after = this.#grown(size ?? [0, 0]);
    if (!size && !after.rows) return undefined;
    return resizeEffect(new WeakRef(this), model, { rows: settings.rows, columns: settings.columns }, after);
  }

  /** Changes each dimension for which `when` accepts the current count. */
  resize(model: SheetModel, to: Counts, when: (now: number, dimension: SheetSetting) => boolean): void {
    const isInView = model === this.#widget.model;
    const counts = isInView ? this.#widget.settings : this.#outOfView.get(model);
    for (const dimension of DIMENSIONS) {
      if (!counts || !to[dimension] || !when(counts[dimension] ?? DEFAULTS[dimension], dimension)) continue;
      if (isInView) this.#write({ [dimension]: to[dimension] });
      else counts[dimension] = to[dimension];
    }
  }

  #fitLoaded(): void {
    this.#fitted = new WeakSet();
    this.#fit();
  }

  onChange({ source }: { source: string }): void {
    if (source === 'load') this.#fitLoaded();
    else this.grow();
  }

  onSettingChange(name: keyof Settings): void {
    if (!this.#isWriting && (name === 'rows' || name === 'columns'))
      this.#requested[name] = this.#attribute(name);
  }

  /** Grows here rather than in `onSettingChange`, where the parser may not have set `rows` yet. */
  hostUpdate(): void {
    this.grow();
  }

  onSheetLeave(): void {
    this.#outOfView.set(
      this.#widget.model,
      Object.fromEntries(SHEET_SETTINGS.map((name) => [name, this.#attribute(name)])),
    );
  }

  onSheetSwitch(previous: SheetModel): void {
    const { model } = this.#widget;
    if (previous.workbook !== model.workbook) return this.#fitLoaded();
    const counts = this.#outOfView.get(model) ?? this.#requested;
    this.#write(Object.fromEntries(SHEET_SETTINGS.map((name) => [name, counts[name]])));
    this.#fit();
  }

  #fit(): void {
    const { model } = this.#widget;
    this.grow(this.#fitted.has(model) ? undefined : model.extent());
    this.#fitted.add(model);
  }

  /** The new counts of only those dimensions that have to grow. */
  #grown([rows, columns]: Size): Counts {
    const { model, settings } = this.#widget;
    const counts: Counts = {};
    if (settings.fixedSize) return counts;
    if (settings.spareRows) rows = Math.max(rows, model.extent()[0] + settings.spareRows);
    if (Math.min(rows, MAX_ROWS) > settings.rows) counts.rows = Math.min(rows, MAX_ROWS);
    if (Math.min(columns, MAX_COLUMNS) > settings.columns) counts.columns = Math.min(columns, MAX_COLUMNS);
    return counts;
  }

  #attribute(name: SheetSetting): number | undefined {
    const { host, settings } = this.#widget;
    return host.hasAttribute(attributeOf(name)) ? settings[name] : undefined;
  }

  #write(counts: Counts): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    Object.assign(this.#widget.host, counts);
    this.#isWriting = wasWriting;
  }
}

/** Holds `sizes` weakly, as the history may outlive the element. A size that the page set since is left alone. */
function resizeEffect(sizes: WeakRef<SheetSizes>, model: SheetModel, before: Counts, after: Counts): Effect {
  return {
    apply: () => sizes.deref()?.resize(model, after, (now, dimension) => now < after[dimension]!),
    revert: () => sizes.deref()?.resize(model, before, (now, dimension) => now === after[dimension]),
  };
}
