import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  #tabs {
    display: flex;
    flex: none;
    align-items: center;
    border-top: 1px solid var(--line);
    background: var(--shade);
    /* However many tabs there are, they do not widen the element. */
    contain: inline-size;
  }
  [role='tablist'] {
    position: relative;
    display: flex;
    overflow-x: auto;
    overscroll-behavior-x: contain;
    scrollbar-width: thin;
  }
  [role='tab'] {
    flex: none;
    padding: 0.35em 1em;
    border-radius: 0;
    border-inline-end: 1px solid var(--line);
    color: var(--muted);
    white-space: pre;
    box-shadow: inset 0 -3px var(--tab-color, transparent);
    user-select: none;
    -webkit-user-select: none;
  }
  [role='tab'][aria-selected='true'] {
    background: var(--paper);
    color: var(--accent);
    box-shadow: inset 0 -3px var(--tab-color, var(--accent));
  }
  [role='tab'].drop-target {
    outline: 2px dashed var(--accent);
    outline-offset: -2px;
  }
  #rename-sheet {
    width: 18em;
  }
  @media (pointer: coarse) {
    [role='tab'] {
      min-height: 2.75em;
    }
  }
  @media (forced-colors: active) {
    [role='tab'][aria-selected='true'] {
      border-bottom: 3px solid Highlight;
    }
  }
`;
