import type { Footprint } from '../../caches/expression-cache.js';
import type { Lazy } from '../../declaration.js';
import { Formula } from '../../syntax/formula.js';
import { parse } from '../../syntax/parse.js';
import { caught, CellError } from '../../value.js';
import type { DefinedName } from '../../workbook-structure.js';
import type { Use } from '../program.js';
import type { Compiling, Site } from '../site.js';
import { compileTableReference } from './table-references.js';

/** In closures. Names that use names could otherwise overflow the stack. */
const MAX_DEPTH = 400;

interface Compiled {
  evaluate: Lazy;
  depth: number;
  footprint?: Footprint;
}

function failure(error: CellError): Compiled {
  return { evaluate: () => error, depth: 0 };
}

/** Compiles the defined names that one program uses, each of them once. */
export class DefinedNames {
  readonly #compiler: Compiling;
  /** The sheet of the program's formulas. */
  readonly #home: number;
  readonly #compiled = new Map<string, Compiled>();
  readonly #waiting: DefinedName[] = [];

  constructor(compiler: Compiling, home: number) {
    this.#compiler = compiler;
    this.#home = home;
  }

  /** What a defined name or a table's name stands for on a sheet, if it is one. */
  compile(name: string, sheet: number, use: Use): Lazy | undefined {
    const { linker } = this.#compiler;
    const defined = linker.ask((nameIndex) => nameIndex.name(name, sheet) ?? nameIndex.name(name, undefined));
    if (!defined) {
      if (!linker.ask((nameIndex) => !!nameIndex.table(name))) return undefined;
      return compileTableReference({ table: name, specifiers: [], columns: [] }, use, sheet, linker);
    }
    linker.readsPlaces = true;
    if (this.#waiting.includes(defined)) {
      return failure(new CellError('#CYCLE!', `The name ${defined.name} depends on itself.`)).evaluate;
    }
    const key = `${use} ${defined.sheet} ${defined.name}`;
    const compiled = this.#compiled.get(key) ?? this.#build(defined, use);
    this.#compiled.set(key, compiled);
    this.#compiler.reach(compiled.depth);
    if (compiled.footprint && compiled.footprint !== linker.footprint)
      linker.footprint.include(compiled.footprint);
    return compiled.evaluate;
  }

  #build(defined: DefinedName, use: Use): Compiled {
    const tooDeep = new CellError(
      '#ERROR!',
      `Too many names depend on one another, through ${defined.name}.`,
    );
    const compiler = this.#compiler;
    if (compiler.depth > MAX_DEPTH) return failure(tooDeep);
    const formula = new Formula(defined.formula);
    const site: Site = { formula, isName: true, sheet: defined.sheet ?? this.#home, variables: [] };
    let evaluate!: Lazy;
    this.#waiting.push(defined);
    const depth = compiler.measure(() => {
      try {
        evaluate = compiler.compile(parse(defined.formula), use, site);
      } catch (thrown) {
        const { code, message } = caught(thrown);
        ({ evaluate } = failure(new CellError(code, `In the name ${defined.name}: ${message}`)));
      }
    });
    // That of the name's first mention, which has nothing else in it unless it is a call.
    const { footprint } = compiler.linker;
    this.#waiting.pop();
    return depth > MAX_DEPTH ? failure(tooDeep) : { evaluate, depth, footprint };
  }
}
