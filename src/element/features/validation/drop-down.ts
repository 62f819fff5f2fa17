import type { Position } from '../../../formula/area.js';
import { foldCase } from '../../../formula/functions/wildcards.js';
import { CellError } from '../../../formula/value.js';
import { choiceKey } from '../../../sheet/range-state/validation/cell-validator.js';
import type { ListRule } from '../../../sheet/range-state/validation/types.js';
import type { Command } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import type { Draft, Suggestions } from '../../editing/suggestion.js';
import type { Decoration } from '../../grid/decoration.js';
import { cellButton } from '../../ui/cell-button.js';
import { type ListChoice, listChoices } from './choices.js';
import { ruleAt } from './rule-enforcer.js';
import type { ValidationStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'locks' | 'selection' | 'editor' | 'focus' | 'cellPopup'>;

/** Typing finds the choices beyond this limit. */
const MAX_SHOWN = 500;
const NONE = -1;

/** The choices that contain the typed text, best first, and the index that Enter accepts. */
function matching(all: readonly ListChoice[], typed: string, rule: ListRule): [ListChoice[], chosen: number] {
  const wanted = foldCase(typed.trim());
  const [equal, starting, inside]: ListChoice[][] = [[], [], []];
  for (const choice of all) {
    const label = foldCase(choice.label);
    const index = label.indexOf(wanted);
    if (index >= 0) (label.trim() === wanted ? equal : index ? inside : starting).push(choice);
  }
  // Never complete digits, or `1` would be entered as `10`, nor text that a non-strict list accepts as typed.
  const completes = !!wanted && starting.length > 0 && rule.strict !== false && !/\d/.test(wanted);
  return [[...equal, ...starting, ...inside], equal.length || completes ? 0 : NONE];
}

/** Shows a list rule's choices under the editor, as its suggestions. */
export class DropDown implements Contribution {
  readonly commands: Command[] = [
    {
      id: 'open-list',
      keys: ['Alt+ArrowDown'],
      help: "Open the cell's list of choices, or its column's filter",
      isOffered: () => !!this.#listAt(this.#core.selection.active),
      run: () => this.#open(),
    },
    {
      id: 'reopen-list',
      keys: ['Alt+ArrowDown'],
      whileEditing: true,
      isOffered: () => !!this.#listAt(this.#core.selection.active),
      run: () => this.#core.cellPopup.showSuggestions(),
    },
    {
      id: 'close-list',
      keys: ['Escape'],
      whileEditing: true,
      // Otherwise Escape closes the suggestions first, and leaves what was typed.
      isOffered: () => !this.#core.editor.isDirty && !!this.#listAt(this.#core.selection.active),
      run: (): void => {
        this.#core.editor.cancel();
        this.#core.focus.toCells();
      },
    },
  ];
  readonly #core: Needs;
  readonly #strings: ValidationStrings;
  #isOpening: boolean = false;
  /** Whether the user opened the list itself, not just the editor. */
  #isRequested: boolean = false;

  constructor(core: Needs, strings: ValidationStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  decorateCell(cell: Position): Decoration | undefined {
    const { widget, locks } = this.#core;
    if (!this.#listAt(cell) || widget.isReadOnly || !locks.allows(cell)) return undefined;
    return {
      ...cellButton(this.#strings.choices, () => this.#open()),
      attributes: { 'aria-haspopup': 'listbox' },
    };
  }

  onDraftChange(isTyped: boolean): void {
    const { editor } = this.#core;
    this.#isOpening = !isTyped && editor.isOpen && !editor.isDirty;
    this.#isRequested = false;
  }

  /** Opens the list along with the editor. This waits for the update, by when the editor's field has its text. */
  hostUpdate(): void {
    const { editor, cellPopup, selection } = this.#core;
    if (this.#isOpening && !editor.isInBar && this.#listAt(selection.active)) cellPopup.showSuggestions();
    this.#isOpening = false;
  }

  suggest({ position, text, isDirty }: Draft): Suggestions | undefined {
    const { widget, editor } = this.#core;
    const rule = this.#listAt(position);
    if (!rule || editor.isOnOtherSheet || (text[0] === '=' && !this.#isRequested)) return undefined;
    const all = listChoices(widget.model, rule, position);
    const [choices, chosen] = isDirty ? matching(all, text, rule) : [all, this.#indexOfValue(all, position)];
    const start = chosen < MAX_SHOWN ? 0 : chosen;
    return {
      label: this.#strings.choices,
      items: choices.slice(start, start + MAX_SHOWN),
      start: 0,
      end: text.length,
      chosen: chosen - start,
      enterAccepts: chosen !== NONE,
      commits: true,
    };
  }

  #listAt(position: Position): ListRule | undefined {
    const rule = ruleAt(this.#core.widget, position);
    return rule?.type === 'list' ? rule : undefined;
  }

  /** The index of the cell's value. An empty cell gets the first choice if the list was requested. */
  #indexOfValue(choices: readonly ListChoice[], { row, column }: Position): number {
    const value = this.#core.widget.model.value(row, column);
    if (value === null || value instanceof CellError) return value === null && this.#isRequested ? 0 : NONE;
    return choices.findIndex(({ key }) => key === choiceKey(value));
  }

  #open(): void {
    const { editor, focus } = this.#core;
    editor.open();
    this.#isRequested = true;
    // The on-screen keyboard would cover the list. A tap on the editor brings it up.
    if (focus.isByTouch) focus.toGrid();
  }
}
