import { css, type CSSResult } from 'lit';

export const HEADERS: CSSResult = css`
  [part='header'] {
    padding: 0;
    background: var(--shade);
    color: var(--muted);
    font-size: 0.86em;
    cursor: default;
  }
  .marked {
    background: color-mix(in srgb, var(--mark) 15%, var(--shade));
    color: inherit;
  }
  .head > * {
    position: relative;
  }
  .head > :first-child {
    font-size: 0;
  }
  #sheet:not(.locked) .head > * + *::after,
  #sheet:not(.locked) .head > * + * + *::before {
    content: '';
    position: absolute;
    inset-block: 0;
    inset-inline-end: -1px;
    width: var(--grip, 5px);
    cursor: col-resize;
    touch-action: none;
  }
  #sheet:not(.locked) .head > * + * + *::before {
    inset-inline: 0 auto;
  }
  #sheet:not(.locked) [role='rowheader']:hover::before,
  #sheet:not(.locked) [role='rowheader']:is(:hover, .marked)::after {
    content: '';
    position: absolute;
    inset-inline-start: 0;
    bottom: 0;
    width: var(--header);
    height: 3px;
    cursor: row-resize;
  }
  [role='rowheader']:hover::before {
    top: 0;
  }
  @media (pointer: coarse) {
    #sheet:not(.locked) [role='rowheader'].marked::after {
      height: 8px;
      touch-action: none;
    }
  }
  #rows .titled {
    padding: 0 4px;
    overflow: hidden;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }
  #rows .blank {
    font-size: 0;
  }

  /* Hidden lines leave a double line in their place. */
  #rows [role='columnheader'].hidden-before {
    border-inline-start: 3px double var(--muted);
  }
  #rows [role='columnheader'].hidden-after {
    border-inline-end: 3px double var(--muted);
  }
  #rows [role='rowheader'].hidden-before {
    border-top: 3px double var(--muted);
    line-height: 1;
    align-content: center;
  }
  #rows [role='rowheader'].hidden-after {
    border-bottom: 3px double var(--muted);
    line-height: 1;
    align-content: center;
  }
  #rows [role='rowheader'].filtered {
    --muted: var(--accent);
  }
`;
