import { html, type TemplateResult } from 'lit';
import { parseArea } from '../../formula/address.js';
import { type Area, intersect } from '../../formula/area.js';
import type { Status } from '../core/status.js';
import type { Widget } from '../core/widget.js';
import type { Selection } from '../selection/selection.js';
import { consume, isComposing } from '../ui/keys.js';
import type { Editor } from './editor.js';
import type { Focus } from './focus.js';

export interface NameBoxNeeds {
  widget: Widget;
  status: Status;
  selection: Selection;
  editor: Editor;
  focus: Focus;
}

/** Selects a range and scrolls to it. Returns false if it is not among the cells shown. */
export function goTo(
  { selection, editor }: Pick<NameBoxNeeds, 'selection' | 'editor'>,
  range: Area,
): boolean {
  if (!intersect(range, selection.bounds)) return false;
  if (!editor.commit()) editor.cancel();
  selection.show(range);
  return true;
}

function enter(core: NameBoxNeeds, text: string): boolean {
  const range = parseArea(text);
  return (range && goTo(core, range)) || !!core.widget.contributions.first('enterName', text);
}

function onKeyDown(core: NameBoxNeeds, event: KeyboardEvent): void {
  const { value } = event.target as HTMLInputElement;
  if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
  consume(event);
  if (event.key === 'Escape' || enter(core, value.trim())) core.focus.toCells();
  else core.status.inform(core.widget.words.badRange(value));
}

/** WebKit puts the caret where the press was, after the focus has selected the text. */
function onPress(focus: Focus, event: MouseEvent): void {
  const box = event.target as HTMLInputElement;
  if (event.button || focus.current === box) return;
  event.preventDefault();
  box.focus();
}

export function renderNameBox(core: NameBoxNeeds): TemplateResult {
  const { widget, focus } = core;
  return html`<input
    id="name"
    part="name-box"
    dir="ltr"
    autocomplete="off"
    autocapitalize="characters"
    spellcheck="false"
    aria-label=${widget.words.nameBox}
    ?hidden=${!widget.shows('formula-bar')}
    ?disabled=${widget.disabled}
    @mousedown=${(event: MouseEvent) => onPress(focus, event)}
    @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
    @keydown=${(event: KeyboardEvent) => onKeyDown(core, event)}
  />`;
}

/** Writes the selection into the name box, unless the user is typing there. */
export function paintNameBox({ widget, selection, focus }: NameBoxNeeds): void {
  const box = widget.element<HTMLInputElement>('name');
  const text = widget.contributions.first('nameOf', selection.range) ?? selection.text;
  if (focus.current !== box && box.value !== text) box.value = text;
}
