import type { Declaration } from '../../../formula/declaration.js';
import { readPrefix } from '../../../formula/syntax/names.js';
import type { DefinedName, SheetTab, Table, WorkbookStructure } from '../../../formula/workbook-structure.js';

/** Looks a function up by name. Injected, so that the xlsx script does not bundle the functions again. */
export type DeclarationOf = (name: string) => Declaration | undefined;

function byName<Item extends { name: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.name.toUpperCase(), item]));
}

function nameKey(name: string, sheet: number | undefined): string {
  return `${sheet} ${name.toUpperCase()}`;
}

/** The sheets, tables, names and functions that formulas can use. Indexed, as a file can have thousands of names. */
export class SymbolTable {
  readonly declarationOf: DeclarationOf;
  readonly sheets: readonly SheetTab[];
  readonly tables: readonly Table[];
  /** The names that cannot be translated. Nor can any formula that uses one. */
  readonly droppedNames: Set<DefinedName> = new Set();
  readonly #sheets: Map<string, SheetTab>;
  readonly #tables: Map<string, Table>;
  readonly #names: Map<string, DefinedName> = new Map();

  constructor(
    { sheets, names, tables }: Pick<WorkbookStructure, 'sheets' | 'names' | 'tables'>,
    declarationOf: DeclarationOf,
  ) {
    this.declarationOf = declarationOf;
    this.sheets = sheets;
    this.tables = tables;
    this.#sheets = byName(sheets);
    this.#tables = byName(tables);
    this.define(names);
  }

  get names(): DefinedName[] {
    return [...this.#names.values()];
  }

  /** Replaces any existing definition with the same name and scope. */
  define(names: readonly DefinedName[]): void {
    for (const defined of names) this.#names.set(nameKey(defined.name, defined.sheet), defined);
  }

  sheet(name: string): SheetTab | undefined {
    return this.#sheets.get(name.toUpperCase());
  }

  table(name: string): Table | undefined {
    return this.#tables.get(name.toUpperCase());
  }

  /** Resolves a name on the formula's sheet, or on the sheet named `qualifier`. Local names shadow global ones. */
  name(name: string, sheetId: number | undefined, qualifier?: string): DefinedName | undefined {
    const sheet = qualifier === undefined ? sheetId : this.sheet(qualifier)?.id;
    return this.#names.get(nameKey(name, sheet)) ?? this.#names.get(nameKey(name, undefined));
  }

  /** Takes a prefix such as `Jan!` or `Jan:Mar!`. */
  hasSheets(prefix: string): boolean {
    const { sheet, lastSheet } = readPrefix(prefix);
    return [sheet, lastSheet].every((name) => name === undefined || this.sheet(name));
  }
}

/** How deep to follow names that are defined by other names. */
export const MAX_NAME_DEPTH: number = 32;

/** Names that `translate` rejects go to `droppedNames`. Repeats, so that the names which use them are dropped too. */
export function translateNames(
  symbols: SymbolTable,
  translate: (defined: DefinedName) => string | undefined,
): DefinedName[] {
  for (let round = 1; ; round++) {
    const droppedBefore = symbols.droppedNames.size;
    const translated: DefinedName[] = [];
    for (const defined of symbols.names) {
      const formula = symbols.droppedNames.has(defined) ? undefined : translate(defined);
      if (formula === undefined) symbols.droppedNames.add(defined);
      else translated.push({ ...defined, formula });
    }
    if (symbols.droppedNames.size === droppedBefore || round === MAX_NAME_DEPTH) return translated;
  }
}
