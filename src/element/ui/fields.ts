// Controlled form fields for dialogs: the caller holds the values.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { inspectFormula } from '../../formula/syntax/formula.js';
import { normalizeFormula } from '../../sheet/entries/formulas/normalize-formula.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { CoreStrings } from '../core/strings.js';

export function selectField(
  label: string,
  options: readonly string[],
  chosen: number,
  choose: (index: number) => void,
): TemplateResult {
  const onChange = ({ target }: Event): void => {
    // A choice may remove the field that has the focus, which would close the dialog.
    (target as HTMLElement).focus();
    choose((target as HTMLSelectElement).selectedIndex);
  };
  return html`<label
    >${label}
    <select @change=${onChange}>
      ${options.map((option, index) => html`<option .selected=${live(index === chosen)}>${option}</option>`)}
    </select></label
  >`;
}

export function textField(
  label: string,
  text: string,
  write: (text: string) => void,
  placeholder?: string,
): TemplateResult {
  return html`<label
    >${label}
    <input
      dir="auto"
      autocomplete="off"
      placeholder=${placeholder ?? nothing}
      .value=${live(text)}
      @input=${({ target }: Event) => write((target as HTMLInputElement).value)}
  /></label>`;
}

export function checkboxField(
  label: string,
  isChecked: boolean,
  toggle: (isChecked: boolean) => void,
): TemplateResult {
  return html`<label class="check"
    ><input
      type="checkbox"
      .checked=${live(isChecked)}
      @change=${({ target }: Event) => toggle((target as HTMLInputElement).checked)}
    /><bdi>${label}</bdi></label
  >`;
}

export function dialogFooter(
  strings: CoreStrings,
  problem: string | undefined,
  cancel: () => void,
  apply: () => void,
): TemplateResult {
  return html`<output class="problem" ?hidden=${!problem}>${problem}</output>
    <div class="choices">
      <button @click=${cancel}>${strings.cancel}</button>
      <button class="primary" @click=${apply}>${strings.apply}</button>
    </div>`;
}

/** For a popover's `onKey`: Enter in a field applies the dialog. */
export function onEnter(apply: () => void): (event: KeyboardEvent) => boolean {
  return ({ key, target }) => {
    const isEntered = key === 'Enter' && (target as Element).matches('input');
    if (isEntered) apply();
    return isEntered;
  };
}

/** Parses a formula whose `=` is optional. Throws if it is invalid. */
export function readFormulaField(text: string, model: SheetModel): string {
  const formula = normalizeFormula(text.replace(/^=?/, '='), model);
  const { error } = inspectFormula(formula);
  if (error) throw new Error(error);
  return formula;
}
