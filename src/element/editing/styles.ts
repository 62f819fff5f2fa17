import { css, type CSSResult } from 'lit';

/** The formula bar, the cell editor, and the popup beside it. */
export const EDITING: CSSResult = css`
  #bar {
    flex-wrap: wrap;
    gap: 4px;
    padding: 4px;
    border-bottom: 1px solid var(--line);
  }
  #name {
    width: 6.5em;
    background: var(--shade);
    text-overflow: ellipsis;
  }
  #entry {
    flex: 1;
    padding: 0 0.25em;
    border-radius: 5px;
    cursor: text;
  }
  #entry::before {
    content: 'fx' / '';
    padding: 0 0.3em;
    color: var(--muted);
    font: italic 1.1em serif;
  }
  #input {
    flex: 1 1 0;
    min-width: 4em;
    height: 2em;
    margin-inline: 0.4em;
    padding: 0;
    border-radius: 0;
    outline: 0;
    line-height: 2;
    white-space: pre;
    scrollbar-width: none;
  }
  /* Shrinks the field, so that a formula's result sits beside the text. */
  @supports (field-sizing: content) {
    #input:has(+ :not([hidden])) {
      flex: 0 1 auto;
      field-sizing: content;
    }
  }
  #result {
    flex: none;
    max-width: 70%;
    overflow: hidden;
    padding: 0.15em 0.55em;
    border-radius: 5px;
    background: var(--shade);
    color: var(--muted);
    white-space: pre;
    text-overflow: ellipsis;
    -webkit-user-select: all;
    user-select: all;
  }
  #entry:dir(rtl) #input {
    text-align: right;
  }
  #result:not(.problem)::before {
    content: '= ' / '';
  }
  #result.problem {
    flex: 0 99 auto;
  }
  @container (width < 34em) {
    #entry {
      flex: 100%;
      order: 1;
    }
    #name {
      margin-inline-end: auto;
    }
  }

  :where(.editable) {
    background-color: color-mix(in srgb, var(--accent) 7%, transparent);
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--accent) 40%, transparent);
  }
  @media (forced-colors: active) {
    .editable {
      outline: 1px dashed;
      outline-offset: -3px;
    }
  }
  #editor {
    position: absolute;
    display: grid;
    width: max-content;
    overflow: hidden auto;
    border: 2px solid var(--accent);
    background: var(--paper);
    opacity: 0;
    pointer-events: none;
  }
  #editor.open {
    box-shadow: 0 2px 8px #0003;
    opacity: 1;
    pointer-events: auto;
  }
  #editor[data-away]::after {
    content: attr(data-away);
    grid-area: 1 / 2;
    align-self: center;
    padding: 0 0.6em;
    color: var(--muted);
    font-size: 0.86em;
  }
  /* On another sheet the editor lies below the grid, where it covers no cell that the user may point at. */
  #editor[data-away] {
    position: static;
    flex: none;
    width: auto;
    grid-template-columns: 1fr auto;
  }
  #editor > * {
    grid-area: 1 / 1;
    min-width: 0;
    padding: calc((var(--row) - 3px - 1.4em) / 2) 5px;
    overflow: hidden;
    border-radius: 0;
    outline: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    unicode-bidi: plaintext;
  }
  #editor > div {
    visibility: hidden;
  }
  /* Keeps a line for an empty text and for a final line break. */
  #editor > div::after {
    content: '\\200b';
  }
  #editor.formula > * {
    visibility: visible;
    direction: ltr;
    unicode-bidi: normal;
  }
  #editor.formula textarea {
    -webkit-text-fill-color: transparent;
  }

  #note {
    max-width: min(26em, 100vw - 8px);
    font-size: 0.93em;
    pointer-events: none;
  }
  #suggestions {
    min-width: 14em;
    max-height: 17em;
    overflow: auto;
    pointer-events: auto;
  }
  :where(#note) p {
    color: var(--muted);
    margin: 0;
    padding: 0.1em 0.7em;
    overflow-wrap: anywhere;
    unicode-bidi: plaintext;
  }
  [role='option'] {
    unicode-bidi: plaintext;
  }
  #note #suggestions + p {
    margin-top: 4px;
    padding-top: 0.4em;
    border-top: 1px solid var(--line);
  }
`;
