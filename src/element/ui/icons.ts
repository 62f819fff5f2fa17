import { html, nothing, type TemplateResult } from 'lit';

// Stroked SVG paths in a 16×16 box.
export const CLOSE: string = 'M4 4l8 8m0-8l-8 8';
export const UP: string = 'M4 10l4-4 4 4';
export const DOWN: string = 'M4 6l4 4 4-4';
export const SEARCH: string = 'M10.2 10.2a4.5 4.5 0 1 0-.1.1L14 14';
export const MENU: string = 'M3 4h10M3 8h10M3 12h10';

export function icon(path: string): TemplateResult {
  return html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}

export function iconButton(
  path: string,
  label: string,
  onClick: () => void,
  tabIndex?: number,
): TemplateResult {
  return html`<button
    class="icon"
    title=${label}
    aria-label=${label}
    tabindex=${tabIndex ?? nothing}
    @click=${onClick}
  >
    ${icon(path)}
  </button>`;
}
