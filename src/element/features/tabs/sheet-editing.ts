import { html, type TemplateResult } from 'lit';
import { findSheet } from '../../../formula/workbook-structure.js';
import { modelOf } from '../../../sheet/model-of.js';
import type { Sheet } from '../../../sheet/sheet.js';
import { sheetNameProblem } from '../../../sheet/workbook/sheet-names.js';
import type { Command } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import { CommandMenu } from '../../ui/command-menu.js';
import { onEnter } from '../../ui/fields.js';
import type { Anchor } from '../../ui/place-popover.js';
import { Popover } from '../../ui/popover.js';
import type { TabsStrings } from './strings.js';

export type TabsNeeds = Pick<
  Core,
  'widget' | 'status' | 'commands' | 'actions' | 'sheets' | 'viewport' | 'editor' | 'focus' | 'locks'
>;

export function visibleSheets({ widget }: Pick<TabsNeeds, 'widget'>): Sheet[] {
  const { sheet } = widget;
  return sheet.workbook.sheets.filter((other) => !other.hidden || other === sheet);
}

export function showSheet({ sheets }: Pick<TabsNeeds, 'sheets'>, sheet: Sheet): boolean {
  return sheets.show(modelOf(sheet));
}

/** Adds, renames, moves, hides and deletes sheets, if the `controls` attribute lists `tabs`. */
export class SheetEditing {
  readonly #core: TabsNeeds;
  readonly #strings: TabsStrings;
  readonly #menu: CommandMenu;
  readonly #renaming: Popover;
  #anchor: Anchor | undefined;
  #name: string = '';

  constructor(core: TabsNeeds, strings: TabsStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#menu = new CommandMenu(core, 'tab-menu', () => core.widget.sheet.name);
    this.#renaming = new Popover(core, {
      id: 'rename-sheet',
      role: 'dialog',
      label: () => strings.sheetName,
      render: () => this.#renderRenaming(),
      onKey: onEnter(() => this.#rename()),
    });
  }

  get isOffered(): boolean {
    const { widget, locks } = this.#core;
    return widget.shows('tabs') && !widget.isReadOnly && !locks.isRestricted;
  }

  add(): void {
    const { widget, focus } = this.#core;
    let added!: Sheet;
    if (this.#run(() => (added = widget.sheet.workbook.addSheet()))) showSheet(this.#core, added);
    focus.toCells();
  }

  moveToIndexOf(other: Sheet): void {
    const { workbook, name } = this.#core.widget.sheet;
    this.#run(() => workbook.moveSheet(name, workbook.sheets.indexOf(other)));
  }

  openRenaming(anchor: Anchor | undefined): void {
    const { widget, editor } = this.#core;
    if (!editor.commit()) return;
    this.#name = widget.sheet.name;
    this.#renaming.open(anchor);
    void widget.host.updateComplete.then(() => this.#renaming.element?.querySelector('input')?.select());
  }

  openMenu(anchor: Anchor): void {
    if (!this.#core.editor.commit()) return;
    const strings = this.#strings;
    const { sheet } = this.#core.widget;
    const sheets = visibleSheets(this.#core);
    const [before, after] = [-1, 1].map((step) => sheets[sheets.indexOf(sheet) + step]);
    const item = (label: string, run: () => void, isEnabled: boolean = true): Command => ({
      id: 'sheet',
      label: () => label,
      edits: true,
      isEnabled: () => isEnabled,
      run,
    });
    const groups = [
      [
        item(strings.renameSheet, () => this.openRenaming(this.#anchor)),
        item(strings.moveSheetBack, () => this.moveToIndexOf(before), !!before),
        item(strings.moveSheetForward, () => this.moveToIndexOf(after), !!after),
      ],
      [
        item(strings.hideSheet, () => this.#run(() => (sheet.hidden = true)), sheets.length > 1),
        item(strings.deleteSheet, () => this.#delete(), sheets.length > 1),
      ],
      sheet.workbook.sheets
        .filter(({ hidden }) => hidden)
        .map((hidden) => item(strings.showSheet(hidden.name), () => this.#unhide(hidden))),
    ];
    this.#anchor = anchor;
    this.#menu.open(
      groups.filter((group) => group.length),
      anchor,
    );
  }

  #run(edit: () => unknown): boolean {
    const { editor, actions } = this.#core;
    return editor.commit() && !!actions.run('sheet', () => void edit());
  }

  #delete(): void {
    const { widget, status } = this.#core;
    const { workbook, name } = widget.sheet;
    if (this.#run(() => workbook.removeSheet(name))) status.inform(this.#strings.sheetDeleted(name));
  }

  #unhide(sheet: Sheet): void {
    if (this.#run(() => (sheet.hidden = false))) showSheet(this.#core, sheet);
  }

  get #problem(): string | undefined {
    const { workbook, id } = this.#core.widget.model;
    const name = this.#name.trim();
    const isTaken = (findSheet(workbook.structure, name)?.id ?? id) !== id;
    const problem = sheetNameProblem(name) ?? (isTaken ? 'another sheet has that name' : undefined);
    return problem && this.#strings.badSheetName(problem);
  }

  #rename(): void {
    if (this.#problem) return;
    this.#renaming.close();
    this.#run(() => (this.#core.widget.sheet.name = this.#name.trim()));
  }

  #renderRenaming(): TemplateResult {
    const { widget } = this.#core;
    const problem = this.#problem;
    const onInput = ({ target }: Event): void => {
      this.#name = (target as HTMLInputElement).value;
      widget.update();
    };
    return html`<label
        >${this.#strings.sheetName}
        <input
          autocomplete="off"
          aria-describedby="sheet-name-problem"
          aria-invalid=${!!problem}
          .value=${this.#name}
          @input=${onInput}
      /></label>
      <output id="sheet-name-problem" class="problem">${problem}</output>
      <div class="choices">
        <button @click=${() => this.#renaming.close()}>${widget.strings.cancel}</button>
        <button class="primary" aria-disabled=${!!problem} @click=${() => this.#rename()}>
          ${widget.strings.apply}
        </button>
      </div>`;
  }
}
