import { css, type CSSResult } from 'lit';

export const RANGE_BOXES: CSSResult = css`
  #outlines div {
    position: absolute;
    z-index: 3;
    border: 1px solid var(--mark);
    pointer-events: none;
  }
  #outlines .tinted {
    background: var(--tint);
  }
  #outlines .active {
    border-width: 2px;
  }
  #outlines .pane-rows,
  #outlines .pane-columns {
    border: 0 solid color-mix(in srgb, var(--muted) 60%, var(--paper));
  }
  #outlines .pane-rows {
    border-bottom-width: 1px;
  }
  #outlines .pane-columns {
    border-inline-end-width: 1px;
  }
  #outlines .spill {
    opacity: 0.45;
  }
  #outlines .copied,
  #outlines .fill {
    border-width: 2px;
    outline: 2px dashed var(--paper);
    outline-offset: -2px;
  }
  #outlines .reference {
    border: 2px solid;
    background: color-mix(in srgb, currentColor 9%, transparent);
  }
  .handle:not(.cut-off)::after {
    content: '';
    position: absolute;
    bottom: -5px;
    inset-inline-end: -5px;
    width: 9px;
    height: 9px;
    border: 1px solid var(--paper);
    background: var(--mark);
    cursor: crosshair;
    pointer-events: auto;
  }
  .handle {
    touch-action: none;
  }
  .handle.last-row:not(.cut-off)::after {
    bottom: -2px;
  }
  .handle.last-column:not(.cut-off)::after {
    inset-inline-end: -2px;
  }

  @media (pointer: coarse) {
    #outlines .handle::after {
      margin: -10px;
      padding: 8px;
      width: 28px;
      height: 28px;
      border: 0;
      border-radius: 50%;
      background-clip: content-box;
    }
  }
`;
