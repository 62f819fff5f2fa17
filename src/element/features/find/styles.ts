import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  #find {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  #query,
  #replacement {
    flex: 1;
    width: 10em;
    background: var(--shade);
    text-overflow: ellipsis;
  }
  #find-line {
    flex: none;
    padding: 0.2em 0.3em;
    border-top: 1px solid var(--line);
  }
  #find-line #find {
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.25em;
  }
  #find-line input {
    flex: 1 1 8em;
  }
  #find-line button:not(.icon) {
    border: 1px solid var(--line);
  }
  @container (width < 34em) {
    #find {
      flex: 1;
    }
  }
`;
