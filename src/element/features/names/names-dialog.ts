import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { Formula, inspectFormula } from '../../../formula/syntax/formula.js';
import { hasFixedRows } from '../../../formula/syntax/relative-reference.js';
import { type DefinedName, findName } from '../../../formula/workbook-structure.js';
import { normalizeFormula } from '../../../sheet/entries/formulas/normalize-formula.js';
import { withNames, withoutName } from '../../../sheet/workbook/defined-names.js';
import { defineName, renameName } from '../../../sheet/workbook/edit-names.js';
import { type Command, MENU_GROUPS } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { onEnter } from '../../ui/fields.js';
import { Popover } from '../../ui/popover.js';
import { formulaFor } from './selection-formula.js';
import type { NamesStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'viewport' | 'selection' | 'focus' | 'locks'>;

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
  /** The name being edited; `undefined` while adding a name. */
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

  /** The draft as it would be saved. People often leave out the `=`. */
  get #normalized(): DefinedName {
    const { name, formula, sheet } = this.#draft;
    const typed = formula.trim().replace(/^=?/, '=');
    const isKept = formula === this.#chosen?.formula;
    return {
      name: name.trim(),
      formula: isKept ? formula : normalizeFormula(typed, this.#core.widget.model),
      sheet,
    };
  }

  get #problem(): string | undefined {
    const { structure } = this.#core.widget.model.workbook;
    const normalized = this.#normalized;
    const existing = findName(structure, normalized.name, normalized.sheet);
    if (existing && existing.sheet === normalized.sheet && existing !== this.#chosen)
      return this.#strings.nameTaken(existing.name);
    try {
      withNames(structure, [normalized]);
    } catch (error) {
      return (error as Error).message;
    }
    return inspectFormula(normalized.formula).error;
  }

  /** A change may replace the structure's name objects, which leaves `#chosen` stale. */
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
    const [old, normalized] = [this.#chosen, this.#normalized];
    this.#popover.close();
    this.#core.actions.run('name', () => {
      if (old && old.name !== normalized.name) renameName(workbook, old, normalized.name);
      // `renameName` has already updated a formula that the user did not edit.
      if (old?.formula !== normalized.formula) defineName(workbook, normalized, id);
    });
  }

  #delete({ name, sheet }: DefinedName): void {
    const { workbook } = this.#core.widget.model;
    // The Delete button is about to be removed, and the focus must stay in the dialog.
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

  /** Formulas resolve a name by its scope, so the scope of an existing name cannot change. */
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
    const shownProblem = this.#normalized.name ? problem : undefined;
    const isRelative = new Formula(this.#normalized.formula, 0, 0).references.some(
      (reference) => !hasFixedRows(reference),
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
