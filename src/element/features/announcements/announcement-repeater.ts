import type { Position } from '../../../formula/area.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import type { Decoration } from '../../grid/decoration.js';

type Needs = Pick<Core, 'widget' | 'status' | 'selection'>;

/** With this many events queued, the Orca screen reader drops those of live regions, but never the active cell's. */
const MAX_EVENTS = 50;
/** A changed text fires a deletion, an insertion and a name change. */
const EVENTS_PER_TEXT = 3;

/** An announcement is lost when many cells change with it. This repeats it as the active cell's description. */
export class AnnouncementRepeater implements Contribution {
  readonly #core: Needs;
  /** Observes only the render that carries an announcement. */
  #observer?: MutationObserver;
  #announcement: string = '';
  #decoration?: Decoration;

  constructor(core: Needs) {
    this.#core = core;
  }

  hostUpdate(): void {
    const { widget, status } = this.#core;
    if (status.announcement === this.#announcement || !widget.host.hasUpdated) return;
    this.#announcement = status.announcement;
    this.#decoration = undefined;
    this.#observer = new MutationObserver(() => {});
    this.#observer.observe(widget.element('rows'), {
      subtree: true,
      characterData: true,
      attributeFilter: ['aria-selected'],
    });
  }

  hostUpdated(): void {
    if (!this.#observer) return;
    const records = this.#observer.takeRecords();
    this.#observer.disconnect();
    this.#observer = undefined;
    const events = records.reduce((sum, { type }) => sum + (type === 'attributes' ? 1 : EVENTS_PER_TEXT), 0);
    if (events < MAX_EVENTS) return;
    this.#decoration = { description: this.#announcement };
    this.#core.widget.update();
  }

  onSelectionChange(): void {
    this.#decoration = undefined;
  }

  decorateCell({ row, column }: Position): Decoration | undefined {
    const { active } = this.#core.selection;
    return this.#decoration && row === active.row && column === active.column ? this.#decoration : undefined;
  }
}
