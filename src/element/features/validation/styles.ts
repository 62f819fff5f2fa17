import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  #validation {
    width: 19em;
  }
  .tick {
    position: absolute;
    inset: 0;
    width: 1.1em;
    height: 1.1em;
    margin: auto;
    cursor: pointer;
  }
  .tick[aria-disabled='true'] {
    opacity: 0.6;
    cursor: inherit;
  }
  .broken::before {
    content: '';
    position: absolute;
    inset: 0;
    border: 1.5px dashed var(--error);
    pointer-events: none;
  }
  .missing::before {
    content: '*' / '';
    position: absolute;
    inset-inline-start: 4px;
    color: var(--error);
    pointer-events: none;
  }
  /* An invisible anchor for the browser's validation message. */
  #complaint {
    position: absolute;
    width: 1px;
    height: 1px;
    outline: 0;
    pointer-events: none;
  }
`;
