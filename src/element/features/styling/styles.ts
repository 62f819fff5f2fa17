import { css, type CSSResult } from 'lit';

export const STYLES: CSSResult = css`
  .swatches {
    display: grid;
    grid-template-columns: repeat(8, auto);
    padding: 0.4em 0.55em 0;
  }
  .swatches button {
    display: grid;
    place-content: center;
    padding: 3px;
  }
  .swatches svg {
    width: 1.45em;
    overflow: visible;
    stroke: color-mix(in srgb, var(--muted) 45%, transparent);
    stroke-width: 0.75;
  }
  .swatches [aria-pressed='true'] {
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  .other-color {
    display: flex;
    align-items: center;
    justify-content: center;
    padding: 0;
  }
  .other-color input {
    width: 2.2em;
    height: 1.8em;
    padding: 0 2px;
  }
  @media (pointer: coarse) {
    .swatches svg {
      width: 1.9em;
    }
  }
`;
