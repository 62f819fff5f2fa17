import type { DefinedName, Table, WorkbookStructure } from '../workbook-structure.js';

/** Finds what an outline holds by name, without a search. */
export class NameIndex {
  readonly structure: WorkbookStructure;
  readonly #sheetPlaces = new Map<string, number>();
  readonly #names = new Map<string, DefinedName>();
  readonly #tables = new Map<string, Table>();

  constructor(structure: WorkbookStructure) {
    this.structure = structure;
    structure.sheets.forEach(({ name }, place) => this.#sheetPlaces.set(name.toUpperCase(), place));
    for (const defined of structure.names) this.#names.set(keyOf(defined.name, defined.sheet), defined);
    for (const table of structure.tables) this.#tables.set(table.name.toUpperCase(), table);
  }

  /** The ids of the sheets from one to another, or none if either is missing. */
  sheetIds(first: string, last: string = first): number[] {
    const from = this.#sheetPlaces.get(first.toUpperCase());
    const to = this.#sheetPlaces.get(last.toUpperCase());
    if (from === undefined || to === undefined) return [];
    return this.structure.sheets.slice(Math.min(from, to), Math.max(from, to) + 1).map(({ id }) => id);
  }

  /** The name that belongs to that sheet, or to the whole workbook. */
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
