import type { Position } from '../../../formula/area.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import type { Decoration } from '../../grid/decoration.js';

type Needs = Pick<Core, 'widget' | 'status' | 'selection'>;

/** From this many waiting events on, Orca drops those of live regions. */
const FLOOD = 50;
/** A text's deletion, its insertion, and the new name. */
const EVENTS_FOR_TEXT = 3;

/**
 * An announcement is lost where many cells change along with it, as on selecting all. A change to the active cell
 * never is, so then its description repeats the announcement.
 */
export class Echo implements Contribution {
  readonly #core: Needs;
  /** It watches only the paint that comes with an announcement, and is read at once. */
  #observer?: MutationObserver;
  #announcement: string = '';
  #echo?: Decoration;

  constructor(core: Needs) {
    this.#core = core;
  }

  hostUpdate(): void {
    const { widget, status } = this.#core;
    if (status.announcement === this.#announcement || !widget.host.hasUpdated) return;
    this.#announcement = status.announcement;
    this.#echo = undefined;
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
    const events = records.reduce((sum, { type }) => sum + (type === 'attributes' ? 1 : EVENTS_FOR_TEXT), 0);
    if (events < FLOOD) return;
    this.#echo = { description: this.#announcement };
    this.#core.widget.update();
  }

  onSelectionChange(): void {
    this.#echo = undefined;
  }

  decorateCell({ row, column }: Position): Decoration | undefined {
    const { active } = this.#core.selection;
    return this.#echo && row === active.row && column === active.column ? this.#echo : undefined;
  }
}
