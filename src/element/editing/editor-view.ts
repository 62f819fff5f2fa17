import { html, nothing, type TemplateResult } from 'lit';
import { stringifyAddress } from '../../formula/address.js';
import { areaOf } from '../../formula/area.js';
import { clamp } from '../../formula/clamp.js';
import { mergeAt } from '../../sheet/range-state/merges/shown-merges.js';
import type { Widget } from '../core/widget.js';
import type { Keyboard } from '../devices/keyboard.js';
import type { Viewport } from '../grid/viewport.js';
import type { Selection } from '../selection/selection.js';
import type { CellPopup } from './cell-popup.js';
import type { Editor } from './editor.js';

interface Needs {
  widget: Widget;
  viewport: Viewport;
  selection: Selection;
  editor: Editor;
  cellPopup: CellPopup;
  keyboard: Keyboard;
}

/** Past this fraction of the view's height, the editor grows upwards. */
const GROWS_UP_FROM = 0.7;

/** While the editor is closed, only inserted text may start an edit. */
function onBeforeInput(editor: Editor, event: InputEvent): void {
  if (!editor.isOpen && !/^insert(Text|Composition|Replacement)/.test(event.inputType))
    event.preventDefault();
}

/** The in-cell text field. A copy of the text behind the field sizes it and colours a formula's references. */
export function renderEditor({ widget, editor, keyboard, cellPopup }: Needs): TemplateResult {
  const { isOpen, text, segments } = editor;
  const position = editor.draft?.position;
  const address =
    position &&
    (editor.isOnOtherSheet ? `${editor.model!.name}!` : '') + stringifyAddress(position.row, position.column);
  const isFormula = text[0] === '=';
  const onInput = (event: Event): void => editor.onInput(event);
  const copy = segments.map(({ text, area, color }) =>
    area ? html`<span class="color${color}">${text}</span>` : text,
  );
  return html`<div
    id="editor"
    data-away=${editor.isOnOtherSheet ? address : nothing}
    class=${isOpen ? (isFormula ? 'open formula' : 'open') : ''}
  >
    <div aria-hidden="true">${copy}</div>
    <textarea
      id="field"
      rows="1"
      cols="1"
      tabindex="-1"
      autocomplete="off"
      autocapitalize="off"
      autocorrect="off"
      spellcheck="false"
      aria-label=${address ?? widget.label}
      aria-controls=${cellPopup.activeId ? 'suggestions' : 'grid'}
      aria-describedby="hint"
      ?readonly=${widget.isReadOnly}
      @focus=${() => editor.onFocus(false)}
      @keydown=${keyboard}
      @beforeinput=${(event: InputEvent) => onBeforeInput(editor, event)}
      @compositionstart=${onInput}
      @input=${onInput}
      @contextmenu=${(event: Event) => isOpen || event.preventDefault()}
    ></textarea>
  </div>`;
}

/** Updates the text of both fields, and places the editor over its cell, clamped to the view. */
export function paintEditor({ widget, viewport, selection, editor }: Needs): void {
  const { rows, columns } = viewport;
  const { row, column } = editor.draft?.position ?? selection.active;
  const fill = (id: string, text: string): void => {
    const field = widget.element<HTMLTextAreaElement>(id);
    // Assigning would end a composition and move the caret.
    if (field.value !== text) field.value = text;
  };
  fill('field', editor.text);
  fill('input', editor.isOpen ? editor.text : selection.cell.input);
  const { style } = widget.element('editor');
  if (editor.isOnOtherSheet) return void (style.cssText = '');
  const { top, left, bottom, right } = mergeAt(widget.model, row, column) ?? areaOf(row, column);
  const width = Math.min(columns.offset(right + 1) - columns.offset(left), columns.length - columns.header);
  const height = Math.min(rows.offset(bottom + 1) - rows.offset(top), rows.length - rows.header);
  const x = clamp(columns.start(left), columns.header, columns.length - width) - 1;
  const y = clamp(rows.start(top), rows.header, rows.length - height) - 1;
  const growsUp = y > rows.length * GROWS_UP_FROM;
  Object.assign(style, {
    top: `${y + (growsUp ? height + 1 : 0)}px`,
    translate: growsUp ? '0 -100%' : '',
    insetInlineStart: `${x}px`,
    minWidth: `${width + 1}px`,
    minHeight: `${height + 1}px`,
    maxWidth: `${columns.length - x}px`,
    maxHeight: `${growsUp ? y + height : rows.length - y}px`,
  });
}
