import { html, nothing, type TemplateResult } from 'lit';
import type { Cell } from '../../sheet/types.js';
import type { Keyboard } from '../devices/keyboard.js';
import { errorOf, fullNumber, isCalculated } from '../ui/full-value.js';
import type { CellPopup } from './cell-popup.js';
import { type NameBoxNeeds, renderNameBox } from './name-box.js';

interface Needs extends NameBoxNeeds {
  cellPopup: CellPopup;
  keyboard: Keyboard;
}

/** A formula's result with every digit, or its error. */
function resultOf({ widget: { model }, editor }: Needs, cell: Cell): string {
  const { value, display, row, column } = cell;
  if (!isCalculated(cell) || (editor.isOpen && editor.isDirty)) return '';
  if (typeof value !== 'number') return errorOf(cell) ? `${display} ${errorOf(cell)}` : display;
  const number = fullNumber(cell, model.locale);
  return model.isDate(row, column) ? `${display} (${number})` : number;
}

/** A press on the empty space after the result focuses the field. */
function onEntryPress({ widget }: Needs, event: Event): void {
  const field = widget.element<HTMLTextAreaElement>('input');
  if (event.target !== event.currentTarget) return;
  event.preventDefault();
  field.focus();
  field.selectionStart = field.value.length;
}

export function renderFormulaBar(core: Needs, cell: Cell): TemplateResult {
  const { widget, editor, keyboard, cellPopup } = core;
  const { model } = widget;
  const result = resultOf(core, cell);
  const spill = !cell.input && model.spillAt(cell.row, cell.column);
  return html`<div id="bar" part="formula-bar" ?hidden=${!widget.shows('formula-bar')}>
    ${renderNameBox(core)}
    <div id="entry" @mousedown=${(event: Event) => onEntryPress(core, event)}>
      <textarea
        id="input"
        part="formula-input"
        rows="1"
        dir=${/^=/.test(editor.isOpen ? editor.text : cell.input) || spill ? 'ltr' : 'auto'}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-label=${widget.strings.formulaInput}
        aria-controls=${cellPopup.activeId ? 'suggestions' : nothing}
        aria-describedby="result"
        placeholder=${spill ? model.cell(spill.top, spill.left).input : nothing}
        ?readonly=${!editor.isOpen && !!editor.refusal}
        ?disabled=${widget.disabled}
        @focus=${() => editor.onFocus(true)}
        @input=${(event: Event) => editor.onInput(event)}
        @keydown=${keyboard}
      ></textarea>
      <span id="result" dir="ltr" class=${errorOf(cell) ? 'problem' : ''} title=${result} ?hidden=${!result}
        >${result}</span
      >
    </div>
    ${widget.contributions.call('renderInBar')}
  </div>`;
}
