import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { setValidation } from '../../../sheet/range-state/validation/set-validation.js';
import type { Rule } from '../../../sheet/range-state/validation/types.js';
import type { Command } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { checkboxField, dialogFooter, onEnter, selectField, textField } from '../../ui/fields.js';
import { Popover } from '../../ui/popover.js';
import { anchorOfTool } from '../toolbar/anchor.js';
import { fieldsOf, isRangeType, parseRule, type RuleFields } from './rule-fields.js';
import type { ValidationStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'locks' | 'actions' | 'viewport' | 'selection' | 'focus'>;

const ID = 'validation';

const TYPES = [
  ['list', 'allowList'],
  ['checkbox', 'allowCheckbox'],
  ['number', 'allowNumber'],
  ['integer', 'allowInteger'],
  ['date', 'allowDate'],
  ['length', 'allowLength'],
  ['formula', 'allowFormula'],
  ['any', 'allowAny'],
] as const;

export class ValidationDialog implements Contribution {
  readonly commands: Command[] = [
    {
      id: ID,
      label: () => this.#strings.validation,
      icon: 'M2.5 2.5h11v11h-11zM5.2 8.2l2 2 3.6-4.2',
      edits: true,
      isOffered: () =>
        this.#core.widget.shows('toolbar') && !this.#core.locks.restricts(this.#core.widget.model),
      run: () => this.#toggle(),
    },
  ];
  readonly #core: Needs;
  readonly #strings: ValidationStrings;
  readonly #popover: Popover;
  #old?: Rule;
  #fields!: RuleFields;
  #problem?: string;

  constructor(core: Needs, strings: ValidationStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#popover = new Popover(core, {
      id: ID,
      role: 'dialog',
      label: () => strings.validation,
      render: () => this.#render(),
      onKey: onEnter(() => this.#apply()),
    });
  }

  #toggle(): void {
    const { widget, selection } = this.#core;
    const { rangeState, locale } = widget.model;
    if (this.#popover.isOpen) return this.#popover.close();
    this.#old = rangeState.get('validations').at(selection.active.row, selection.active.column);
    this.#fields = fieldsOf(this.#old ?? { type: 'list' }, locale);
    this.#problem = undefined;
    this.#popover.open(anchorOfTool(widget, ID));
  }

  #render(): TemplateResult {
    const { widget, selection } = this.#core;
    const strings = this.#strings;
    const fields = this.#fields;
    const { cells } = widget.model.rangeState.get('validations');
    const choose = (index: number): void => {
      fields.type = TYPES[index][0];
      this.#problem = undefined;
      widget.update();
    };
    return html`${selectField(
      strings.allow,
      TYPES.map(([, label]) => strings[label]),
      TYPES.findIndex(([type]) => type === fields.type),
      choose,
    )}
    ${this.#renderCriteria()}
    ${textField(strings.ruleMessageField, fields.message, (text) => (fields.message = text))}
    ${checkboxField(strings.ruleRequiredField, fields.required, (isOn) => (fields.required = isOn))}
    ${checkboxField(strings.ruleStrictField, fields.strict, (isOn) => (fields.strict = isOn))}
    ${dialogFooter(
      widget.strings,
      this.#problem,
      () => this.#popover.close(),
      () => this.#apply(),
    )}
    ${
      selection.ranges.some((range) => cells.areas(range).length)
        ? html`<hr />
            <button @click=${() => this.#set(null)}>${strings.removeRule}</button>`
        : nothing
    }`;
  }

  #renderCriteria(): unknown {
    const strings = this.#strings;
    const fields = this.#fields;
    const write = (text: string): string => (fields.source = text);
    if (fields.type === 'formula')
      return textField(strings.ruleFormulaField, fields.source, write, `=${this.#core.selection.address}>0`);
    if (fields.type === 'list') {
      return html`<label
        >${strings.ruleChoicesField}
        <textarea
          dir="auto"
          rows="4"
          .value=${live(fields.source)}
          @input=${({ target }: Event) => write((target as HTMLTextAreaElement).value)}
        ></textarea>
      </label>`;
    }
    if (!isRangeType(fields.type)) return nothing;
    return html`<div class="pair">
      ${textField(strings.ruleMinField, fields.min, (text) => (fields.min = text))}
      ${textField(strings.ruleMaxField, fields.max, (text) => (fields.max = text))}
    </div>`;
  }

  #apply(): void {
    const { widget } = this.#core;
    let rule: object;
    try {
      rule = parseRule(this.#fields, this.#old, widget.model, this.#strings);
    } catch (error) {
      this.#problem = (error as Error).message;
      return widget.update();
    }
    this.#set(rule);
  }

  /** As in Excel, a formula's references are relative to the active cell. */
  #set(rule: object | null): void {
    const { widget, actions, selection } = this.#core;
    this.#popover.close();
    actions.run('validation', () => setValidation(widget.model, selection.ranges, rule, selection.active));
  }
}
