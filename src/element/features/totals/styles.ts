import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  #totals {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2em;
    justify-content: end;
    margin-inline-start: auto;
    padding-block: 0.3em;
  }
`;
