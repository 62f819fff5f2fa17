import { html, type TemplateResult } from 'lit';
import type { Decoration } from '../grid/decoration.js';

/** In ems, matching `.drop` in control-styles.ts. */
const WIDTH = 1.4;

/** A drop-down button at the end of a cell or a header. The keyboard reaches it by Alt+Down. */
export function cellButton(
  label: string,
  onClick: (event: Event) => unknown,
  className: string = '',
): Decoration {
  const content: TemplateResult = html`<button
    class="control drop ${className}"
    tabindex="-1"
    aria-label=${label}
    @click=${onClick}
  ></button>`;
  return { content, reserve: WIDTH };
}
