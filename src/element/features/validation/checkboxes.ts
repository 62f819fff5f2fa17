import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Area, Position } from '../../../formula/area.js';
import { shownParts } from '../../../sheet/range-state/hidden/shown-parts.js';
import type { Cell } from '../../../sheet/types.js';
import type { Command } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import type { Decoration } from '../../grid/decoration.js';
import { isCalculated } from '../../ui/full-value.js';
import { ruleAt } from './rule-enforcer.js';
import type { ValidationStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'locks' | 'actions' | 'selection' | 'editor'>;

/** Renders and toggles the cells that have a checkbox rule. */
export class Checkboxes implements Contribution {
  readonly commands: Command[] = [
    {
      id: 'toggle-checkbox',
      keys: ['Space'],
      help: 'Toggle the selected checkboxes',
      isOffered: () => this.#isCheckbox(this.#core.selection.cell),
      run: () => this.#toggle(),
    },
  ];
  readonly #core: Needs;
  readonly #strings: ValidationStrings;

  constructor(core: Needs, strings: ValidationStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  decorateCell(cell: Cell): Decoration | undefined {
    const { widget, locks } = this.#core;
    if (!this.#isCheckbox(cell)) return undefined;
    const isChecked = cell.value === true;
    // A cell's accessible name comes from its content, which omits a checkbox's state, so the label gives the state.
    const content = html`<input
      type="checkbox"
      class="control tick"
      tabindex="-1"
      aria-label=${this.#stateOf(isChecked)}
      aria-disabled=${widget.isReadOnly || !locks.allows(cell) || isCalculated(cell)}
      .checked=${live(isChecked)}
      @change=${(event: Event) => this.#onChange(event, cell)}
    />`;
    return { text: '', content };
  }

  /** A value that is neither boolean nor empty shows as usual. */
  #isCheckbox(cell: Cell): boolean {
    const { value } = cell;
    return (
      ruleAt(this.#core.widget, cell)?.type === 'checkbox' && (value === null || typeof value === 'boolean')
    );
  }

  #stateOf(isChecked: boolean): string {
    return isChecked ? this.#strings.checked : this.#strings.unchecked;
  }

  #onChange(event: Event, position: Position): void {
    const { widget, selection, editor } = this.#core;
    // The browser has toggled the box already. The update reverts it if the edit is refused.
    widget.update();
    event.stopPropagation();
    if (!editor.commit()) return;
    // A screen reader's click comes with no press that would have selected the cell.
    selection.moveTo(position);
    this.#toggle();
  }

  /** Sets every selected checkbox to the opposite of the active one. Skips formula results. */
  #toggle(): void {
    const { widget, status, actions, selection, editor } = this.#core;
    const { model } = widget;
    const isChecked = selection.cell.value !== true;
    if (!editor.mayOpen() || isCalculated(selection.cell)) return;
    const write = ({ top, left, bottom, right }: Area): void => {
      for (let column = left; column <= right; column++) {
        for (let row = top; row <= bottom; row++) {
          const cell = model.cell(row, column);
          if (this.#isCheckbox(cell) && !isCalculated(cell)) model.setEntry(row, column, isChecked);
        }
      }
    };
    const parts = (selection.isSingle ? [] : selection.areas)
      .flatMap((area) => model.rangeState.get('validations').cells.areas(area))
      .flatMap(([area, { type }]) => (type === 'checkbox' ? shownParts(model.rangeState, area) : []));
    const { row, column } = selection.active;
    const isDone = actions.run('edit', () => {
      model.setEntry(row, column, isChecked);
      parts.forEach(write);
    });
    if (isDone) status.announce(this.#stateOf(isChecked));
  }
}
