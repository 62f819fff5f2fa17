import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  #toolbar {
    --tool: 2em;
    display: flex;
    flex: none;
    align-items: start;
    padding: 3px;
    border-bottom: 1px solid var(--line);
    background: var(--shade);
    /* The grid decides how wide the element is. */
    contain: inline-size;
  }
  #shelf {
    flex: auto;
    min-width: 0;
    max-height: var(--tool);
    overflow: clip;
  }
  #toolbar.unfolded #shelf {
    max-height: none;
  }
  #tools {
    display: flex;
    flex-wrap: wrap;
  }
  #toolbar button {
    position: relative;
    width: var(--tool);
    height: var(--tool);
    color: inherit;
  }
  #toolbar .ends-group {
    margin-inline-end: 7px;
  }
  #toolbar .ends-group::after {
    content: '';
    position: absolute;
    inset-block: 22%;
    inset-inline-end: -4px;
    border-inline-end: 1px solid var(--line);
  }
  #toolbar [aria-pressed='true'] {
    background: color-mix(in srgb, var(--accent) 16%, transparent);
    color: var(--accent);
  }
  #toolbar [aria-disabled='true'] {
    background: none;
    color: color-mix(in srgb, currentColor 35%, transparent);
  }
  #toolbar.unfolded #fold svg {
    rotate: 180deg;
  }
  @media (pointer: coarse) {
    #toolbar {
      --tool: 2.5em;
    }
  }
  @media (forced-colors: active) {
    #toolbar [aria-pressed='true'] {
      border: 2px solid Highlight;
    }
    #toolbar [aria-disabled='true'] {
      color: GrayText;
    }
  }
`;
