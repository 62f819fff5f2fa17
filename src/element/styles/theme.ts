import { css, type CSSResult } from 'lit';

/** The public custom properties with their defaults, and what changes for touch and for forced colours. */
export const THEME: CSSResult = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    min-width: 0;
    min-height: 0;
    max-width: 100%;
    border-radius: var(--number-sheet-radius, 8px);
    color: var(--number-sheet-color, light-dark(#1b2028, #e7eaef));
    font: var(--number-sheet-font, 0.875rem system-ui, sans-serif);
  }
  /* CSS resize needs hidden overflow. WebKit is left out: clipping to round corners slows its scrolling tenfold. */
  @supports not (background: -webkit-named-image(any)) {
    :host {
      overflow: hidden;
    }
  }
  :host([hidden]) {
    display: none;
  }
  #sheet {
    --paper: var(--number-sheet-background, light-dark(#fff, #17191e));
    --accent: var(--number-sheet-accent, light-dark(#1d5fd6, #7cacff));
    --line: var(--number-sheet-line-color, light-dark(#dfe3e8, #333842));
    --shade: var(--number-sheet-header-background, light-dark(#f6f7f9, #1f2229));
    --muted: var(--number-sheet-header-color, light-dark(#586171, #a3acba));
    --error: var(--number-sheet-error-color, light-dark(#b81f1f, #ff958c));
    --row-height: var(--number-sheet-row-height, 1.85em);
    --mark: var(--muted);
    --tint: color-mix(in srgb, var(--mark) 12%, transparent);
  }
  #sheet.focused {
    --mark: var(--accent);
  }
  .color0 {
    color: light-dark(#1d5fd6, #7cacff);
  }
  .color1 {
    color: light-dark(#c2410c, #fda367);
  }
  .color2 {
    color: light-dark(#7e3bd0, #c9a2ff);
  }
  .color3 {
    color: light-dark(#12793d, #62d391);
  }
  .color4 {
    color: light-dark(#bd1a72, #ff8fc7);
  }
  .color5 {
    color: light-dark(#0b7285, #58cfe0);
  }

  @media (pointer: coarse) {
    /* iOS zooms in on a field with smaller text. */
    :host {
      font: var(--number-sheet-font, 1rem system-ui, sans-serif);
    }
    #sheet {
      --row-height: var(--number-sheet-row-height, 2.25em);
      --grip: 14px;
    }
  }

  @media (forced-colors: active) {
    #sheet,
    #sheet.focused {
      --mark: Highlight;
      --accent: Highlight;
      --paper: Canvas;
    }
    #rows .marked,
    .choices .primary,
    [popover] [aria-selected='true'],
    [role='menu'] button:focus {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
      --muted: HighlightText;
    }
    input {
      border: 1px solid;
    }
    [part~='rounded'] {
      text-decoration: underline dotted;
    }
    #outlines,
    #rows .hashed,
    #editor.formula textarea {
      forced-color-adjust: none;
      caret-color: CanvasText;
    }
    #outlines .tinted {
      border-width: 3px;
    }
  }
`;
