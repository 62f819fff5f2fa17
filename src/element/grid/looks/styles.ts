import { css, type CSSResult } from 'lit';

/** The shared rules for styled cells. Each cell's own CSS comes from `declarationsOf`. */
export const LOOKS: CSSResult = css`
  #rows .filled,
  #rows.without-lines [role='gridcell'] {
    border-color: transparent;
  }
  .grounded > *,
  .merged {
    align-content: safe end;
  }
  #rows .wrapped {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  #rows .linked {
    color: var(--accent);
    text-decoration-line: underline;
    cursor: pointer;
  }
  .adorned {
    position: relative;
    isolation: isolate;
  }
  #borders > *,
  .data-bar,
  .rule-icon,
  .note-mark {
    position: absolute;
    pointer-events: none;
  }
  .data-bar {
    z-index: -1;
    inset-block: 2px;
    border: 1px solid;
  }
  .rule-icon {
    inset-block: 0;
    inset-inline-start: 2px;
    width: 16px;
    height: 16px;
    margin-block: auto;
    forced-color-adjust: none;
  }
  .note-mark {
    top: 0;
    right: 0;
    width: 7px;
    height: 7px;
    background: light-dark(#d9480f, #ff9a62);
    clip-path: polygon(0 0, 100% 0, 100% 100%);
  }
  [part~='rounded'] > .note-mark {
    right: 6px;
  }

  @media (forced-colors: active) {
    #rows.without-lines [role='gridcell'] {
      border-color: Canvas;
    }
    #rows .linked {
      color: LinkText;
    }
    .note-mark {
      background: CanvasText;
    }
    /* A cell covered with # keeps its own colours, so that its digits stay invisible. */
    #rows .hashed {
      border-color: CanvasText;
      background: none !important;
    }
  }
`;
