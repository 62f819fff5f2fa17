import type { Position } from '../../../formula/area.js';
import { foldCase } from '../../../formula/functions/wildcards.js';
import { CellError } from '../../../formula/value.js';
import { choiceKey } from '../../../sheet/range-state/validation/judge.js';
import type { ListRule } from '../../../sheet/range-state/validation/types.js';
import type { Command } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import type { Draft, Suggestions } from '../../editing/suggestion.js';
import type { Decoration } from '../../grid/decoration.js';
import { cellButton } from '../../ui/cell-button.js';
import { type Choice, listChoices } from './choices.js';
import { ruleAt } from './rules.js';
import type { ValidationStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'locks' | 'selection' | 'editor' | 'focus' | 'assistant'>;

/** Typing finds the others. */
const MAX_SHOWN = 500;
const NONE = -1;

/**
 * The choices that hold what was typed, the best first, and which of them Enter takes. Digits are never completed,
 * or `1` would be entered as `10`, and neither is what a lenient list would take as it stands.
 */
function matching(choices: readonly Choice[], typed: string, rule: ListRule): [Choice[], chosen: number] {
  const wanted = foldCase(typed.trim());
  const [equal, starting, holding]: Choice[][] = [[], [], []];
  for (const choice of choices) {
    const label = foldCase(choice.label);
    const place = label.indexOf(wanted);
    if (place >= 0) (label.trim() === wanted ? equal : place ? holding : starting).push(choice);
  }
  const completes = !!wanted && starting.length > 0 && rule.strict !== false && !/\d/.test(wanted);
  return [[...equal, ...starting, ...holding], equal.length || completes ? 0 : NONE];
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
      run: () => this.#core.assistant.offer(),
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
  /** The user asked for the list, and not for the editor. */
  #isAsked: boolean = false;

  constructor(core: Needs, strings: ValidationStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  decorateCell(cell: Position): Decoration | undefined {
    const { widget, locks } = this.#core;
    if (!this.#listAt(cell) || widget.locked || !locks.allows(cell)) return undefined;
    return {
      ...cellButton(this.#strings.choices, () => this.#open()),
      attributes: { 'aria-haspopup': 'listbox' },
    };
  }

  onDraftChange(isTyped: boolean): void {
    const { editor } = this.#core;
    this.#isOpening = !isTyped && editor.isOpen && !editor.isDirty;
    this.#isAsked = false;
  }

  /** However the editor was opened, the list comes with it. By now its field has the text. */
  hostUpdate(): void {
    const { editor, assistant, selection } = this.#core;
    if (this.#isOpening && !editor.isInBar && this.#listAt(selection.active)) assistant.offer();
    this.#isOpening = false;
  }

  suggest({ position, text, isDirty }: Draft): Suggestions | undefined {
    const { widget, editor } = this.#core;
    const rule = this.#listAt(position);
    if (!rule || editor.isAway || (text[0] === '=' && !this.#isAsked)) return undefined;
    const all = listChoices(widget.model, rule, position);
    const [choices, chosen] = isDirty ? matching(all, text, rule) : [all, this.#present(all, position)];
    const start = chosen < MAX_SHOWN ? 0 : chosen;
    return {
      label: this.#strings.choices,
      items: choices.slice(start, start + MAX_SHOWN),
      start: 0,
      end: text.length,
      chosen: chosen - start,
      takesEnter: chosen !== NONE,
      enters: true,
    };
  }

  #listAt(position: Position): ListRule | undefined {
    const rule = ruleAt(this.#core.widget, position);
    return rule?.type === 'list' ? rule : undefined;
  }

  /** The choice that a cell holds. If it is empty and the list was asked for, that is the first. */
  #present(choices: readonly Choice[], { row, column }: Position): number {
    const value = this.#core.widget.model.value(row, column);
    if (value === null || value instanceof CellError) return value === null && this.#isAsked ? 0 : NONE;
    return choices.findIndex(({ key }) => key === choiceKey(value));
  }

  #open(): void {
    const { editor, focus } = this.#core;
    editor.open();
    this.#isAsked = true;
    // The on-screen keyboard would cover the list. A tap on the editor brings it up.
    if (focus.isByTouch) focus.toGrid();
  }
}
