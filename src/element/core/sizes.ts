import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import type { Effect } from '../../sheet/history/patch.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Contribution } from './contribution.js';
import { attributeOf, DEFAULTS, type Settings } from './settings.js';
import type { Widget } from './widget.js';

export type Size = [rows: number, columns: number];

/** The settings that describe the sheet in view, and that each sheet has for itself. */
const OWN_SETTINGS = ['rows', 'columns', 'frozenRows', 'frozenColumns'] as const;
const DIMENSIONS = ['rows', 'columns'] as const;

type OwnSetting = (typeof OWN_SETTINGS)[number];
/** A setting that has no attribute is left out. */
type Shape = Partial<Record<OwnSetting, number>>;

/** How many rows and columns each sheet shows and freezes. The attributes hold this for the sheet in view. */
export class Sizes implements Contribution {
  readonly #widget: Widget;
  readonly #outOfView = new WeakMap<SheetModel, Shape>();
  /** The sheets that have been in view since the last load. The others may have outgrown their size. */
  #fitted = new WeakSet<SheetModel>();
  /** The size that the page asked for, which every sheet starts with. */
  readonly #asked: Shape = {};
  #isWriting: boolean = false;

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  /** Raises `rows` and `columns` to at least a size, and for the spare rows, unless they are fixed. */
  grow(size: Size = [0, 0]): void {
    this.#write(this.#grown(size));
  }

  /** Throws if a fixed size cannot hold this one. */
  requireRoom(size: Size): void {
    const { settings, strings } = this.#widget;
    const { rows, columns, fixedSize } = settings;
    if (fixedSize && (size[0] > rows || size[1] > columns))
      throw new RangeError(strings.tooLarge(rows, columns));
  }

  /** Growing as part of an undo step. With no size given, there is none unless spare rows call for it. */
  growth(size: Size | undefined): Effect | undefined {
    const { model, settings } = this.#widget;
    const after = this.#grown(size ?? [0, 0]);
    if (!size && !after.rows) return undefined;
    return resizing(new WeakRef(this), model, { rows: settings.rows, columns: settings.columns }, after);
  }

  /** Changes a sheet's size, each way where `when` agrees to what it has now. */
  resize(model: SheetModel, to: Shape, when: (now: number, dimension: OwnSetting) => boolean): void {
    const isInView = model === this.#widget.model;
    const shape = isInView ? this.#widget.settings : this.#outOfView.get(model);
    for (const dimension of DIMENSIONS) {
      if (!shape || !to[dimension] || !when(shape[dimension] ?? DEFAULTS[dimension], dimension)) continue;
      if (isInView) this.#write({ [dimension]: to[dimension] });
      else shape[dimension] = to[dimension];
    }
  }

  /** Makes room for what a load has brought. */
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
      this.#asked[name] = this.#attribute(name);
  }

  /** Not in `onSettingChange`: while the parser sets attributes, `rows` may be yet to come. */
  hostUpdate(): void {
    this.grow();
  }

  onSheetLeave(): void {
    this.#outOfView.set(
      this.#widget.model,
      Object.fromEntries(OWN_SETTINGS.map((name) => [name, this.#attribute(name)])),
    );
  }

  onSheetSwitch(previous: SheetModel): void {
    const { model } = this.#widget;
    if (previous.workbook !== model.workbook) return this.#fitLoaded();
    const shape = this.#outOfView.get(model) ?? this.#asked;
    this.#write(Object.fromEntries(OWN_SETTINGS.map((name) => [name, shape[name]])));
    this.#fit();
  }

  #fit(): void {
    const { model } = this.#widget;
    this.grow(this.#fitted.has(model) ? undefined : model.extent());
    this.#fitted.add(model);
  }

  /** Only the dimensions that have to grow. */
  #grown([rows, columns]: Size): Shape {
    const { model, settings } = this.#widget;
    const shape: Shape = {};
    if (settings.fixedSize) return shape;
    if (settings.spareRows) rows = Math.max(rows, model.extent()[0] + settings.spareRows);
    if (Math.min(rows, MAX_ROWS) > settings.rows) shape.rows = Math.min(rows, MAX_ROWS);
    if (Math.min(columns, MAX_COLUMNS) > settings.columns) shape.columns = Math.min(columns, MAX_COLUMNS);
    return shape;
  }

  #attribute(name: OwnSetting): number | undefined {
    const { host, settings } = this.#widget;
    return host.hasAttribute(attributeOf(name)) ? settings[name] : undefined;
  }

  #write(shape: Shape): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    Object.assign(this.#widget.host, shape);
    this.#isWriting = wasWriting;
  }
}

/** The history may outlive the element, so it holds it weakly. A size that the page has set since is left alone. */
function resizing(sizes: WeakRef<Sizes>, model: SheetModel, before: Shape, after: Shape): Effect {
  return {
    apply: () => sizes.deref()?.resize(model, after, (now, dimension) => now < after[dimension]!),
    revert: () => sizes.deref()?.resize(model, before, (now, dimension) => now === after[dimension]),
  };
}
