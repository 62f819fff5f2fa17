import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  #find {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  #query {
    flex: 1;
    width: 10em;
    background: var(--shade);
    text-overflow: ellipsis;
  }
  @container (width < 34em) {
    #find {
      flex: 1;
    }
  }
`;
