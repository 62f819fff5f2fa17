import { html, nothing, type TemplateResult } from 'lit';
import type { Command } from '../core/command.js';
import type { Commands } from '../core/commands.js';
import { formatChord, keyOf } from './keys.js';
import type { Anchor } from './place-popover.js';
import { Popover, type PopoverNeeds } from './popover.js';

interface Needs extends PopoverNeeds {
  commands: Commands;
}

/** Build a menu in a feature's `create`, since its popover registers a contribution. */
export class CommandMenu {
  readonly #core: Needs;
  readonly #popover: Popover;
  #groups: Command[][] = [];
  #isPressed: boolean = false;

  constructor(core: Needs, id: string, label: () => string) {
    this.#core = core;
    this.#popover = new Popover(core, {
      id,
      role: 'menu',
      label,
      render: () =>
        this.#groups.map((group, index) => [
          index ? html`<hr />` : nothing,
          group.map((command) => this.#item(command)),
        ]),
      autofocus: '[aria-disabled=false]',
      onKey: (event) => this.#onKey(event),
    });
  }

  get isOpen(): boolean {
    return this.#popover.isOpen;
  }

  /** Opens under `anchor`, by default the active cell. */
  open(groups: Command[][], anchor?: Anchor, isEndAligned?: boolean): void {
    this.#groups = groups;
    this.#isPressed = false;
    this.#popover.open(anchor, isEndAligned);
  }

  close(): void {
    this.#popover.close();
  }

  #item(command: Command): TemplateResult {
    const isDisabled = command.isEnabled?.() === false;
    const chord = command.keys?.find((keys) => /^(Ctrl|Alt)\+/.test(keys));
    return html`<button
      role=${command.isChecked ? 'menuitemcheckbox' : 'menuitem'}
      tabindex="-1"
      aria-disabled=${isDisabled}
      aria-checked=${command.isChecked?.() ?? nothing}
      @pointerdown=${() => (this.#isPressed = true)}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${(event: MouseEvent) => isDisabled || this.#choose(event, command)}
      @pointermove=${({ currentTarget }: Event) => (currentTarget as HTMLElement).focus({ preventScroll: true })}
    >
      ${command.label!()}${chord ? html`<kbd aria-hidden="true">${formatChord(chord)}</kbd>` : nothing}
    </button>`;
  }

  #choose({ detail }: MouseEvent, command: Command): void {
    // The finger that opened the menu with a long press may lift over an item.
    if (detail && !this.#isPressed) return;
    this.close();
    this.#core.commands.run(command);
  }

  #onKey(event: KeyboardEvent): boolean {
    const key = keyOf(event);
    if (/^(Enter| |Escape|ArrowUp|ArrowDown)$/.test(key)) return false;
    const items = [...this.#popover.element.querySelectorAll('button')];
    const following = [...items.slice(items.indexOf(event.target as HTMLButtonElement) + 1), ...items];
    const byLetter = (item: HTMLElement): boolean => item.innerText[0].toLowerCase() === key.toLowerCase();
    if (key === 'Tab') this.close();
    else (key === 'Home' ? items[0] : key === 'End' ? items.at(-1) : following.find(byLetter))?.focus();
    return true;
  }
}
