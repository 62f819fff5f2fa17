import { Footprint } from '../caches/expression-cache.js';
import { quote } from '../coerce.js';
import type { Declaration } from '../declaration.js';
import type { SheetReader } from '../sheet-reader.js';
import { CellError } from '../value.js';
import type { NameIndex } from './name-index.js';
import type { Precedent } from './program.js';
import type { Runtime } from './runtime.js';

export interface LinkedSheet extends SheetReader {
  /** A cell's `valueKey`, or `undefined` if the cell is dirty. Never calculates. */
  peek(row: number, column: number): string | undefined;
}

/** The workbook as the compiler sees it. It changes with the structure and the functions. */
export interface Environment {
  readonly runtime: Runtime;
  readonly nameIndex: NameIndex;
  readonly customFunctions: ReadonlyMap<string, Declaration>;
  sheetById(id: number): LinkedSheet;
  /** `name` is in upper case. */
  declarationOf(name: string): Declaration | undefined;
  functionNames(): Iterable<string>;
}

const always = (): boolean => true;

function allOf(checks: readonly (() => boolean)[]): () => boolean {
  return checks.length ? () => checks.every((check) => check()) : always;
}

/** Resolves sheets, names, tables and functions for one program, and records the results to detect when it is stale. */
export class Linker {
  readonly environment: Environment;
  readonly precedents: Precedent[] = [];
  volatile: boolean = false;
  readsPositions: boolean = false;
  /** The footprint of the expression being compiled. */
  footprint: Footprint = new Footprint();
  readonly #checks: (() => boolean)[] = [];

  constructor(environment: Environment) {
    this.environment = environment;
  }

  /** Returns `Program.isCurrent`, which does not retain the linker. */
  finish(): () => boolean {
    return allOf(this.#checks);
  }

  /** Results are compared as JSON, so `query` must return plain data, and no more than the program needs. */
  lookUp<T>(query: (nameIndex: NameIndex) => T): T {
    const { environment } = this;
    const result = query(environment.nameIndex);
    const text = JSON.stringify(result);
    this.#checks.push(() => JSON.stringify(query(environment.nameIndex)) === text);
    return result;
  }

  declarationOf(name: string): Declaration | undefined {
    const { environment } = this;
    const declaration = environment.declarationOf(name);
    this.#checks.push(() => environment.declarationOf(name) === declaration);
    return declaration;
  }

  sheetIds(first: string, last?: string): number[] | CellError {
    const ids = this.lookUp((nameIndex) => nameIndex.sheetIds(first, last));
    if (ids.length) return ids;
    const missing = this.lookUp((nameIndex) => (nameIndex.sheetIds(first).length ? last! : first));
    return new CellError('#REF!', `None of the other sheets is named ${quote(missing)}.`);
  }
}
