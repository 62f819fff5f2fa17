import type { CSSResultOrNative, LitElement } from 'lit';

type StyleSheetCache = WeakMap<CSSResultOrNative, CSSStyleSheet>;

const SHEETS_BY_DOCUMENT = new WeakMap<Document, StyleSheetCache>();

function copyFor(page: Window & typeof globalThis, style: CSSResultOrNative): CSSStyleSheet {
  const sheets: StyleSheetCache = SHEETS_BY_DOCUMENT.get(page.document) ?? new WeakMap();
  SHEETS_BY_DOCUMENT.set(page.document, sheets);
  if (!sheets.has(style)) {
    const sheet = new page.CSSStyleSheet();
    sheet.replaceSync(
      'cssText' in style ? style.cssText : [...style.cssRules].map(({ cssText }) => cssText).join(''),
    );
    sheets.set(style, sheet);
  }
  return sheets.get(style)!;
}

/**
 * A constructed style sheet works only in its own document: in an iframe Lit's would throw, and an element that moves
 * between documents loses its styles. Call this before Lit's `connectedCallback`.
 */
export function adoptStylesAcrossDocuments(element: LitElement): void {
  const page = element.ownerDocument.defaultView;
  const { shadowRootOptions, elementStyles } = element.constructor as typeof LitElement;
  if (!page || (page === window && !element.renderRoot)) return;
  const root = (element.renderRoot ??
    element.shadowRoot ??
    element.attachShadow(shadowRootOptions)) as ShadowRoot;
  if (!element.renderRoot) Object.assign(element, { renderRoot: root });
  if (root.adoptedStyleSheets?.length === 0)
    root.adoptedStyleSheets = elementStyles.map((style) => copyFor(page, style));
}
