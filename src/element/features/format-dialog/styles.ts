import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  #format {
    width: 20em;
  }
  #decimals {
    display: flex;
    align-items: start;
    padding-inline-end: 0.7em;
  }
  #preview {
    flex: 1;
    min-height: 2em;
    font-weight: 600;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  #preview.problem {
    font-weight: normal;
  }
`;
