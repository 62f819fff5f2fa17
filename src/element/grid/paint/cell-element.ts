const NAME = 'number-sheet-cell';

/**
 * A cell is a custom element for the sake of its internals, through which it names its row and column to screen
 * readers. The attributes for that are of ARIA 1.3, which axe does not know, and it would fail the page for them.
 */
export interface CellElement extends HTMLElement {
  readonly internals: ElementInternals;
}

/** Each window has its own registry, and the element may have moved into any. */
export function createCellElement(document: Document): CellElement {
  const view = document.defaultView!;
  if (!view.customElements.get(NAME)) {
    view.customElements.define(
      NAME,
      class extends view.HTMLElement implements CellElement {
        readonly internals: ElementInternals = this.attachInternals();
      },
    );
  }
  return document.createElement(NAME) as CellElement;
}
