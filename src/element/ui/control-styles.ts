import { css, type CSSResult } from 'lit';

/** Styles a cell's drop-down button (`.drop`), a labelled checkbox, and two dialog fields side by side (`.pair`). */
export const CONTROLS: CSSResult = css`
  .drop {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 1.4em;
    padding: 0;
    border-radius: 0;
    font: var(--number-sheet-font, 0.875rem system-ui);
    cursor: pointer;
  }
  .drop::before {
    content: '';
    position: absolute;
    inset: 0;
    width: 0.8em;
    height: 0.8em;
    margin: auto;
    background: currentColor;
    opacity: 0.6;
    clip-path: polygon(15% 32%, 85% 32%, 50% 74%);
  }
  [type='checkbox'] {
    accent-color: var(--accent);
  }
  .check {
    display: flex;
    align-items: center;
    gap: 0.5em;
    padding-block: 0.15em;
  }
  .check input {
    flex: none;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
  }
  @media (forced-colors: active) {
    .drop::before {
      background: CanvasText;
      opacity: 1;
    }
  }
  @media (pointer: coarse) {
    .check {
      min-height: 2.5em;
    }
  }
`;
