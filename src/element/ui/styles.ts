import { css, type CSSResult } from 'lit';

/** The styles that menus, dialogs and lists share. */
export const POPOVERS: CSSResult = css`
  [popover] {
    inset: auto;
    width: max-content;
    max-width: calc(100vw - 8px);
    max-height: calc(100dvh - 8px);
    margin: 0;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 8px;
    outline: 0;
    background: var(--paper);
    color: inherit;
    box-shadow: 0 6px 24px #0003;
    overscroll-behavior: contain;
  }
  [popover] > button,
  [role='option'] {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 2.5em;
    width: 100%;
    padding: 0.2em 0.7em;
    border-radius: 5px;
    text-align: start;
    white-space: nowrap;
    cursor: default;
  }
  [role='menu'] button {
    outline: 0;
    background: none;
  }
  [role='menu'] button:focus,
  [role='option'][aria-selected='true'] {
    background: var(--tint);
  }
  [role='menu'] button:focus-visible {
    outline: 2px solid var(--accent);
  }
  [popover] [aria-disabled='true'] {
    opacity: 0.45;
  }
  [aria-pressed='true'],
  [role='menuitemcheckbox'][aria-checked='true'] {
    color: var(--accent);
    font-weight: 600;
  }
  kbd,
  samp {
    overflow: hidden;
    color: var(--muted);
    font: inherit;
    font-size: 0.9em;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }
  hr {
    margin: 4px -4px;
    border: 0;
    border-top: 1px solid var(--line);
  }

  label,
  output,
  .choices {
    display: grid;
    gap: 0.4em;
    padding: 0.3em 0.7em;
  }
  select,
  option {
    min-width: 0;
    padding: 0.3em 0.5em;
    border-radius: 5px;
    background: var(--paper);
    color: inherit;
    font: inherit;
  }
  [role='dialog'] :is(input, select, textarea),
  .choices button {
    border: 1px solid var(--line);
  }
  .choices {
    grid-template-columns: 1fr 1fr;
    padding-bottom: 0.6em;
  }
  .choices .primary {
    background: var(--accent);
    color: var(--paper);
    outline-offset: 1px;
  }
  @media (pointer: coarse) {
    [popover] button {
      min-height: 2.5em;
    }
    kbd {
      display: none;
    }
  }
`;
