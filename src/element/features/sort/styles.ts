import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  #sort-question p {
    max-width: 20em;
    margin: 0.4em 0.7em 0.6em;
  }
  #sort-header {
    display: flex;
    flex: none;
    align-items: center;
    padding-block: 0;
    white-space: nowrap;
  }
  #sort-header input {
    min-height: 0;
    margin: 0;
    accent-color: var(--accent);
  }
  #outlines .sorted {
    border-style: dashed;
  }
`;
