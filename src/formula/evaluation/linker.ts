import { Footprint } from '../caches/expression-cache.js';
import { quote } from '../coerce.js';
import type { Declaration } from '../declaration.js';
import type { SheetReader } from '../sheet-reader.js';
import { CellError } from '../value.js';
import type { NameIndex } from './name-index.js';
import type { Precedent } from './program.js';
import type { Runtime } from './runtime.js';

export interface LinkedSheet extends SheetReader {
  /** A cell's value as `valueKey` writes it, or `undefined` if it awaits calculation. */
  peek(row: number, column: number): string | undefined;
}

/** The workbook as the compiler sees it. Its answers change when the outline or the functions do. */
export interface Environment {
  readonly runtime: Runtime;
  readonly nameIndex: NameIndex;
  readonly customFunctions: ReadonlyMap<string, Declaration>;
  sheetById(id: number): LinkedSheet;
  /** The name is in upper case. */
  declarationOf(name: string): Declaration | undefined;
  functionNames(): Iterable<string>;
}

const always = (): boolean => true;

function allOf(checks: readonly (() => boolean)[]): () => boolean {
  return checks.length ? () => checks.every((check) => check()) : always;
}

/** Looks things up for one program and remembers the answers, so that it can tell when they no longer hold. */
export class Linker {
  readonly environment: Environment;
  readonly precedents: Precedent[] = [];
  volatile: boolean = false;
  readsPlaces: boolean = false;
  /** That of the expression being compiled. */
  footprint: Footprint = new Footprint();
  readonly #checks: (() => boolean)[] = [];

  constructor(environment: Environment) {
    this.environment = environment;
  }

  /** Gives what tells whether the answers still hold. A program keeps that, and nothing else of its compiling. */
  finish(): () => boolean {
    return allOf(this.#checks);
  }

  /** The answer must be plain data, and no more than the program needs. */
  ask<T>(question: (nameIndex: NameIndex) => T): T {
    const { environment } = this;
    const answer = question(environment.nameIndex);
    const text = JSON.stringify(answer);
    this.#checks.push(() => JSON.stringify(question(environment.nameIndex)) === text);
    return answer;
  }

  declarationOf(name: string): Declaration | undefined {
    const { environment } = this;
    const declaration = environment.declarationOf(name);
    this.#checks.push(() => environment.declarationOf(name) === declaration);
    return declaration;
  }

  /** The ids of the sheets that a prefix names. */
  sheetIds(first: string, last?: string): number[] | CellError {
    const ids = this.ask((nameIndex) => nameIndex.sheetIds(first, last));
    if (ids.length) return ids;
    const missing = this.ask((nameIndex) => (nameIndex.sheetIds(first).length ? last! : first));
    return new CellError('#REF!', `None of the other sheets is named ${quote(missing)}.`);
  }
}
