import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  [part~='numeric-text'] {
    text-decoration: underline dotted light-dark(#b06a00, #f0c264) 2px;
    text-underline-offset: 0.25em;
  }
`;
