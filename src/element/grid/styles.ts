import { css, type CSSResult } from 'lit';

export const GRID: CSSResult = css`
  #grid {
    position: relative;
    flex: auto;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    scrollbar-width: thin;
    isolation: isolate;
    outline: 0;
    background: var(--shade);
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
    touch-action: manipulation;
  }
  /* Gives the element its size where the page gives it none. */
  #grid::before {
    content: '';
    display: block;
    width: var(--natural-width);
    height: var(--natural-height);
  }
  #spacer {
    position: absolute;
    top: 0;
    inset-inline-start: 0;
    overflow: clip;
    cursor: cell;
  }
  /* A point that stays at the view's corner. Everything is placed from it. */
  #view {
    position: sticky;
    top: 0;
    inset-inline-start: 0;
    width: 0;
    height: 0;
    contain: size layout;
  }
  #rows {
    position: absolute;
    isolation: isolate;
  }
  [role='row'] {
    display: flex;
    align-items: start;
    width: 100%;
    position: relative;
    background: var(--paper);
    line-height: calc(var(--row) - 1px);
    contain: strict;
  }
  /* A row that holds a merge of several rows. */
  [role='row'].spanning {
    contain: size layout style;
  }
  /* Overrides the element's inline CSS. */
  #rows .unseen {
    margin: 0 !important;
    clip-path: inset(50%) !important;
  }
  [role='row'] > * {
    flex: none;
    /* Spares each cell a second measuring of its text. */
    min-width: 0;
    height: 100%;
    padding: 0 6px;
    border-style: solid;
    border-color: var(--line);
    border-width: 0 0 1px;
    border-inline-end-width: 1px;
    white-space: pre;
    text-align: center;
  }
  /* Clipping costs time at each paint, and a number never needs it. */
  [part~='cell']:not([part~='number']),
  .hashed {
    overflow: hidden;
  }
  [part~='number'] {
    text-align: right;
  }
  #rows:dir(rtl) [part~='cell']:not(.running) {
    unicode-bidi: plaintext;
  }
  [part~='text'] {
    text-align: start;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }
  [part~='error'] {
    color: var(--error);
  }
  [part~='rounded'] {
    background: linear-gradient(225deg, #8590a3b0 50%, transparent 0) 100% 0 / 5px 5px no-repeat;
  }
  #rows .running {
    position: relative;
    pointer-events: none;
    overflow: visible;
    unicode-bidi: normal;
  }
  /* The cells under an overflowing text keep their clicks. */
  .running::after {
    content: '';
    position: absolute;
    inset: 0;
    pointer-events: auto;
  }
  [role='row'] > .crossed {
    border-inline-end-color: transparent;
  }
  [role='row'] > .lines {
    padding-top: calc((var(--row) - 1px - 1.4em) / 2);
    line-height: 1.4;
  }
  #rows .hashed {
    position: relative;
    color: transparent !important;
  }
  .hashed::after {
    content: '################################' / '';
    position: absolute;
    inset: 0 6px;
    overflow: hidden;
    color: var(--muted);
    white-space: normal;
    word-break: break-all;
  }
  .editing .control {
    pointer-events: none;
  }
  #probe,
  #gauge {
    position: fixed;
    top: 0;
    overflow: hidden;
    white-space: pre;
    width: max-content;
    height: var(--row-height);
    visibility: hidden;
  }
  #gauge {
    font-size: 0;
  }
  #probe::before,
  #gauge::before {
    content: attr(data-text);
  }

  /* Frozen cells lie over a backing that hides what scrolls under them. */
  .frozen {
    z-index: 2;
  }
  [role='row'].frozen {
    z-index: 10000;
  }
  .head {
    z-index: 20000;
  }
  .panes > ::before {
    content: '';
    position: absolute;
    z-index: 1;
    width: var(--frozen);
    height: 100%;
    background: inherit;
  }
`;
