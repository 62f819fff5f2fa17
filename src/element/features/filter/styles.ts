import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  .drop.filtering::before {
    opacity: 1;
    clip-path: polygon(0 5%, 100% 5%, 62% 52%, 62% 100%, 38% 84%, 38% 52%);
  }
  #filter-dialog {
    width: 17em;
  }
  #sort-keys {
    width: 22em;
  }
  #filter-values {
    height: min(12em, 30dvh);
    margin: 0.2em 0.7em;
    padding-block: 0.2em;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 5px;
  }
  #filter-values bdi {
    overflow-wrap: anywhere;
  }
  #filter-values p {
    margin: 0.3em 0.7em;
    color: var(--muted);
  }
`;
