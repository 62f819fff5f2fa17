import type { Declaration } from '../../../formula/declaration.js';
import { readPrefix } from '../../../formula/syntax/names.js';
import type { DefinedName, SheetTab, Table, WorkbookStructure } from '../../../formula/workbook-structure.js';

/** Finds a function by name. It is handed over, so that the xlsx script need not carry the functions again. */
export type DeclarationOf = (name: string) => Declaration | undefined;

function byName<Item extends { name: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.name.toUpperCase(), item]));
}

function nameKey(name: string, sheet: number | undefined): string {
  return `${sheet} ${name.toUpperCase()}`;
}

/** What the words of a workbook's formulas stand for. Files can have many thousands of names, so all is indexed. */
export class Scope {
  readonly declarationOf: DeclarationOf;
  readonly sheets: readonly SheetTab[];
  readonly tables: readonly Table[];
  /** The names that cannot be carried over, so that no formula which uses one can. */
  readonly lostNames: Set<DefinedName> = new Set();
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

  /** Each takes the place of a name that is spelt alike and has the same scope. */
  define(names: readonly DefinedName[]): void {
    for (const defined of names) this.#names.set(nameKey(defined.name, defined.sheet), defined);
  }

  sheet(name: string): SheetTab | undefined {
    return this.#sheets.get(name.toUpperCase());
  }

  table(name: string): Table | undefined {
    return this.#tables.get(name.toUpperCase());
  }

  /** What a name means on the sheet `home`, or after the name of another. A sheet's own names come first. */
  name(name: string, home: number | undefined, qualifier?: string): DefinedName | undefined {
    const sheet = qualifier === undefined ? home : this.sheet(qualifier)?.id;
    return this.#names.get(nameKey(name, sheet)) ?? this.#names.get(nameKey(name, undefined));
  }

  /** Whether every sheet that a prefix such as `Jan:Mar!` names is there. */
  hasSheets(prefix: string): boolean {
    const { sheet, lastSheet } = readPrefix(prefix);
    return [sheet, lastSheet].every((name) => name === undefined || this.sheet(name));
  }
}

/** How far a loss is followed through names that are defined by other names. */
export const MAX_NAME_DEPTH: number = 32;

/** The names for which `translate` gives a formula. The others become the scope's `lostNames`. */
export function translateNames(
  scope: Scope,
  translate: (defined: DefinedName) => string | undefined,
): DefinedName[] {
  for (let round = 1; ; round++) {
    const lostBefore = scope.lostNames.size;
    const translated: DefinedName[] = [];
    for (const defined of scope.names) {
      const formula = scope.lostNames.has(defined) ? undefined : translate(defined);
      if (formula === undefined) scope.lostNames.add(defined);
      else translated.push({ ...defined, formula });
    }
    if (scope.lostNames.size === lostBefore || round === MAX_NAME_DEPTH) return translated;
  }
}
