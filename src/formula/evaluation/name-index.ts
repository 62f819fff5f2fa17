import type { DefinedName, Table, WorkbookStructure } from '../workbook-structure.js';

/** A case-insensitive index of a workbook's sheets, defined names and tables. */
export class NameIndex {
  readonly structure: WorkbookStructure;
  readonly #sheetIndexes = new Map<string, number>();
  readonly #names = new Map<string, DefinedName>();
  readonly #tables = new Map<string, Table>();

  constructor(structure: WorkbookStructure) {
    this.structure = structure;
    structure.sheets.forEach(({ name }, index) => this.#sheetIndexes.set(name.toUpperCase(), index));
    for (const defined of structure.names) this.#names.set(keyOf(defined.name, defined.sheet), defined);
    for (const table of structure.tables) this.#tables.set(table.name.toUpperCase(), table);
  }

  /** The ids from `first` to `last` inclusive, or none if either sheet is missing. */
  sheetIds(first: string, last: string = first): number[] {
    const from = this.#sheetIndexes.get(first.toUpperCase());
    const to = this.#sheetIndexes.get(last.toUpperCase());
    if (from === undefined || to === undefined) return [];
    return this.structure.sheets.slice(Math.min(from, to), Math.max(from, to) + 1).map(({ id }) => id);
  }

  /** `sheet` is the name's exact scope: a sheet's id, or `undefined` for the workbook. */
  name(name: string, sheet: number | undefined): DefinedName | undefined {
    return this.#names.get(keyOf(name, sheet));
  }

  table(name: string): Table | undefined {
    return this.#tables.get(name.toUpperCase());
  }
}

function keyOf(name: string, sheet: number | undefined): string {
  return `${sheet}!${name.toUpperCase()}`;
}
