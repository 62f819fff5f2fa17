import { css, type CSSResult } from 'lit';

/** The frame, the status line, and the controls that they share. */
export const FRAME: CSSResult = css`
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  #sheet,
  #cells {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }
  #sheet {
    /* For a page that makes the element a block, and gives it a height. */
    height: 100%;
    max-height: inherit;
    /* Hidden overflow would clip to the round corners, which makes WebKit ten times slower to scroll. */
    clip-path: inset(0);
    border: 1px solid var(--line);
    border-radius: inherit;
    background: var(--paper);
    font-variant-numeric: lining-nums tabular-nums;
    font-variant-ligatures: none;
    font-kerning: none;
    line-height: 1.4;
    letter-spacing: normal;
    word-spacing: normal;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    white-space: normal;
    -webkit-tap-highlight-color: transparent;
  }
  #sheet > :first-child {
    border-top-left-radius: inherit;
    border-top-right-radius: inherit;
  }
  /* Where the grid itself reaches the corners they have to be clipped, and so WebKit gets square ones. */
  #sheet:has(> #bar[hidden], > #status.floating, > #status.unseen) {
    overflow: hidden;
  }
  @supports (background: -webkit-named-image(any)) {
    #sheet:has(> #bar[hidden], > #status.floating, > #status.unseen) {
      border-radius: 0;
    }
  }
  #sheet[inert] {
    opacity: 0.55;
  }
  input,
  textarea,
  button {
    min-width: 0;
    margin: 0;
    padding: 0.3em 0.5em;
    border: 0;
    border-radius: 5px;
    background: none;
    color: inherit;
    font: inherit;
    resize: none;
  }
  :focus-visible,
  #entry:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  .icon {
    display: grid;
    flex: none;
    place-content: center;
    width: 2em;
    height: 2em;
    padding: 0;
    color: var(--muted);
  }
  button:hover,
  [aria-expanded='true'] {
    background: var(--tint);
  }
  svg {
    width: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  #bar,
  #entry,
  #notice,
  #status {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  #bar,
  #status {
    flex: none;
    container-type: inline-size;
  }
  #status {
    flex-wrap: wrap;
    column-gap: 1em;
    min-height: calc(2em + 1px);
    padding: 0 0.75em;
    border-top: 1px solid var(--line);
    border-bottom-left-radius: inherit;
    border-bottom-right-radius: inherit;
    background: var(--shade);
    color: var(--muted);
    font-size: 0.9em;
  }
  #status.floating {
    position: absolute;
    inset: auto 4px 4px auto;
    z-index: 1;
    max-width: calc(100% - 8px);
    border: 1px solid var(--line);
    border-radius: 6px;
    box-shadow: 0 2px 8px #0003;
    container-type: normal;
    pointer-events: none;
  }
  #status button {
    pointer-events: auto;
  }
  #notice {
    overflow-wrap: anywhere;
  }
  #notice span {
    padding-block: 0.3em;
  }
  #notice.caution,
  #notice.warning {
    color: light-dark(#8a5300, #f0c264);
  }
  #notice.error,
  #sheet .problem {
    color: var(--error);
  }
  b {
    font-weight: 600;
  }
  progress {
    flex: none;
    width: 7em;
    margin-inline-end: 0.6em;
    accent-color: var(--accent);
  }

  #sheet .unseen {
    position: absolute;
    top: 0;
    overflow: hidden;
    white-space: pre;
    width: 1px;
    min-height: 0;
    padding: 0;
    height: 1px;
    clip-path: inset(50%);
  }
`;
