import { html, type TemplateResult } from 'lit';
import { intersect } from '../../formula/area.js';
import { readAddresses, type SheetArea } from '../core/references.js';
import type { SheetSwitcher } from '../core/sheet-switcher.js';
import type { Status } from '../core/status.js';
import type { Widget } from '../core/widget.js';
import type { Selection } from '../selection/selection.js';
import { consume, isComposing } from '../ui/keys.js';
import type { Editor } from './editor.js';
import type { Focus } from './focus.js';

export interface NameBoxNeeds {
  widget: Widget;
  status: Status;
  sheets: SheetSwitcher;
  selection: Selection;
  editor: Editor;
  focus: Focus;
}

/** Selects ranges of one sheet and scrolls to the last. Returns false if any is not among the cells shown. */
export function goTo(core: Omit<NameBoxNeeds, 'status' | 'focus'>, targets: readonly SheetArea[]): boolean {
  const { widget, sheets, selection, editor } = core;
  const [{ model }] = targets;
  const areas = targets.map(({ area }) => area);
  const isShown = (): boolean => areas.every((area) => intersect(area, selection.bounds));
  if (targets.some((target) => target.model !== model)) return false;
  if (model === widget.model ? !isShown() : model.hidden) return false;
  if (!editor.commit()) editor.cancel();
  const previous = widget.model;
  // A sheet's size is known only once it is in view.
  sheets.switchTo(model);
  if (!isShown()) return (sheets.switchTo(previous), false);
  selection.show(areas.at(-1)!, false, areas.slice(0, -1));
  return true;
}

function enter(core: NameBoxNeeds, text: string): boolean {
  const targets = readAddresses(text, core.widget.model);
  return targets ? goTo(core, targets) : !!core.widget.contributions.first('enterName', text);
}

function onKeyDown(core: NameBoxNeeds, event: KeyboardEvent): void {
  const { value } = event.target as HTMLInputElement;
  if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
  consume(event);
  if (event.key === 'Escape' || enter(core, value.trim())) core.focus.toCells();
  else core.status.inform(core.widget.strings.badRange(value));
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
    aria-label=${widget.strings.nameBox}
    ?disabled=${widget.disabled}
    @mousedown=${(event: MouseEvent) => onPress(focus, event)}
    @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
    @keydown=${(event: KeyboardEvent) => onKeyDown(core, event)}
  />`;
}

/** Writes the selection into the name box, unless the user is typing there. */
export function paintNameBox({ widget, selection, focus }: NameBoxNeeds): void {
  const box = widget.element<HTMLInputElement>('name');
  const text =
    (!selection.others.length && widget.contributions.first('nameOf', selection.range)) ||
    (selection.isSingle ? selection.address : selection.texts.join(','));
  if (focus.current !== box && box.value !== text) box.value = text;
}
