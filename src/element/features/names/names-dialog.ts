import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { Formula, inspectFormula } from '../../../formula/syntax/formula.js';
import { isFixed } from '../../../formula/syntax/relative-reference.js';
import { type DefinedName, findName } from '../../../formula/workbook-structure.js';
import { settleFormula } from '../../../sheet/entries/formulas/settle-formula.js';
import { defineName, renameName } from '../../../sheet/workbook/edit-names.js';
import { withNames, withoutName } from '../../../sheet/workbook/names.js';
import { type Command, MENU_GROUPS } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { onEnter } from '../../ui/fields.js';
import { Popover } from '../../ui/popover.js';
import { formulaFor } from './selection-formula.js';
import type { NamesStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'viewport' | 'selection' | 'focus' | 'locks'>;

/** Lists the workbook's names, and adds, changes or deletes one. */
export class NamesDialog implements Contribution {
  readonly commands: Command[] = [
    {
      id: 'names',
      label: () => this.#strings.names,
      keys: ['Ctrl+F3'],
      help: 'Opens the list of names, once there is one',
      edits: true,
      menu: { on: ['sheet'], group: MENU_GROUPS.arrange },
      isOffered: () =>
        !this.#core.locks.isRestricted && (this.#names.length > 0 || this.#core.widget.shows('toolbar')),
      run: () => this.#open(),
    },
  ];
  readonly #core: Needs;
  readonly #strings: NamesStrings;
  readonly #popover: Popover;
  /** The name that is being changed; none while one is being added. */
  #chosen: DefinedName | undefined;
  #draft: DefinedName = { name: '', formula: '', sheet: undefined };

  constructor(core: Needs, strings: NamesStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#popover = new Popover(core, {
      id: 'names',
      role: 'dialog',
      label: () => strings.names,
      render: () => this.#render(),
      autofocus: 'input',
      onKey: onEnter(() => this.#save()),
    });
  }

  get #names(): readonly DefinedName[] {
    return this.#core.widget.model.workbook.structure.names;
  }

  /** What would be defined. People often leave the `=` out. */
  get #wanted(): DefinedName {
    const { name, formula, sheet } = this.#draft;
    const typed = formula.trim().replace(/^=?/, '=');
    const isKept = formula === this.#chosen?.formula;
    return {
      name: name.trim(),
      formula: isKept ? formula : settleFormula(typed, this.#core.widget.model),
      sheet,
    };
  }

  get #problem(): string | undefined {
    const { structure } = this.#core.widget.model.workbook;
    const wanted = this.#wanted;
    const existing = findName(structure, wanted.name, wanted.sheet);
    if (existing && existing.sheet === wanted.sheet && existing !== this.#chosen)
      return this.#strings.nameTaken(existing.name);
    try {
      withNames(structure, [wanted]);
    } catch (error) {
      return (error as Error).message;
    }
    return inspectFormula(wanted.formula).error;
  }

  /** The chosen name is an object of the outline, which a change replaces. */
  onChange(): void {
    if (this.#chosen && !this.#names.includes(this.#chosen)) this.#choose(undefined);
  }

  #open(): void {
    this.#choose(undefined);
    this.#popover.open();
  }

  #choose(defined: DefinedName | undefined): void {
    const { widget, selection } = this.#core;
    this.#chosen = defined;
    this.#draft = defined ?? {
      name: '',
      formula: formulaFor(widget.sheet.name, selection.ranges),
      sheet: undefined,
    };
    widget.update();
  }

  #change(change: Partial<DefinedName>): void {
    this.#draft = { ...this.#draft, ...change };
    this.#core.widget.update();
  }

  #save(): void {
    if (this.#problem) return;
    const { workbook, id } = this.#core.widget.model;
    const [old, wanted] = [this.#chosen, this.#wanted];
    this.#popover.close();
    this.#core.actions.run('name', () => {
      if (old && old.name !== wanted.name) renameName(workbook, old, wanted.name);
      // An untouched formula has followed the new spelling already.
      if (old?.formula !== wanted.formula) defineName(workbook, wanted, id);
    });
  }

  #delete({ name, sheet }: DefinedName): void {
    const { workbook } = this.#core.widget.model;
    // The button is about to go, and the focus must stay in the dialog.
    this.#popover.element.querySelector('input')!.focus();
    this.#core.actions.run('name', () => workbook.setStructure(withoutName(workbook.structure, name, sheet)));
  }

  #renderChoice(defined: DefinedName | undefined): TemplateResult {
    const { workbook } = this.#core.widget.model;
    const scope = defined?.sheet === undefined ? '' : ` (${workbook.model(defined.sheet).name})`;
    return html`<button aria-pressed=${defined === this.#chosen} @click=${() => this.#choose(defined)}>
      ${defined ? defined.name + scope : this.#strings.newName}<samp>${defined?.formula}</samp>
    </button>`;
  }

  #renderField(label: string, member: 'name' | 'formula'): TemplateResult {
    return html`<label
      >${label}
      <input
        dir="ltr"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-describedby="name-advice"
        .value=${live(this.#draft[member])}
        @input=${({ target }: Event) => this.#change({ [member]: (target as HTMLInputElement).value })}
    /></label>`;
  }

  /** Formulas mean a name by its scope, so the scope of one that exists stays as it is. */
  #renderScope(): unknown {
    const { sheets } = this.#core.widget.model.workbook.structure;
    if (sheets.length < 2) return nothing;
    const scopes = [{ id: undefined, name: this.#strings.everySheet }, ...sheets];
    const onChange = ({ target }: Event): void =>
      this.#change({ sheet: scopes[(target as HTMLSelectElement).selectedIndex].id });
    return html`<label
      >${this.#strings.nameScope}
      <select ?disabled=${!!this.#chosen} @change=${onChange}>
        ${scopes.map(({ id, name }) => html`<option .selected=${live(id === this.#draft.sheet)}>${name}</option>`)}
      </select></label
    >`;
  }

  #render(): TemplateResult {
    const strings = this.#strings;
    const { cancel, apply } = this.#core.widget.strings;
    const chosen = this.#chosen;
    const problem = this.#problem;
    const shownProblem = this.#wanted.name ? problem : undefined;
    const isRelative = new Formula(this.#wanted.formula, 0, 0).references.some(
      (reference) => !isFixed(reference),
    );
    return html`<div id="name-list">
        ${[undefined, ...this.#names].map((defined) => this.#renderChoice(defined))}
      </div>
      <hr />
      ${this.#renderField(strings.definedName, 'name')}${this.#renderField(strings.refersTo, 'formula')}${this.#renderScope()}
      <output id="name-advice" class=${shownProblem ? 'problem' : ''}
        >${shownProblem ?? (isRelative ? strings.relativeName : '')}</output
      >
      <div class="choices">
        ${chosen ? html`<button @click=${() => this.#delete(chosen)}>${strings.deleteName}</button>` : nothing}
        <button @click=${() => this.#popover.close()}>${cancel}</button>
        <button class="primary" aria-disabled=${!!problem} @click=${() => this.#save()}>${apply}</button>
      </div>`;
  }
}
