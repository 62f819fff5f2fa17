import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  #names {
    width: 24em;
  }
  #name-list {
    max-height: 11em;
    overflow-y: auto;
  }
  #name-list button {
    display: flex;
    justify-content: space-between;
    gap: 1.5em;
    width: 100%;
    padding-inline: 0.7em;
    white-space: nowrap;
  }
  #names .choices {
    grid-auto-flow: column;
    grid-auto-columns: 1fr;
  }
  #names output {
    color: var(--muted);
    overflow-wrap: anywhere;
  }
  #names output.problem {
    color: var(--error);
  }
`;
