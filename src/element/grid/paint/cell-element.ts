const NAME = 'number-sheet-cell';

/**
 * A cell is a custom element so that its `ElementInternals` can name its row and column to screen readers. The
 * equivalent attributes are from ARIA 1.3, which axe does not know and would fail the page for.
 */
export interface CellElement extends HTMLElement {
  readonly internals: ElementInternals;
}

/** Defines the element on demand: each window has its own registry, and the grid may have moved into any. */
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
