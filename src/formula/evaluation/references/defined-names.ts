import type { Footprint } from '../../caches/expression-cache.js';
import type { Lazy } from '../../declaration.js';
import { Formula } from '../../syntax/formula.js';
import { parse } from '../../syntax/parse.js';
import { asCellError, CellError } from '../../value.js';
import type { DefinedName } from '../../workbook-structure.js';
import type { CompilerApi, LexicalSite } from '../lexical-site.js';
import type { ReferenceUse } from '../program.js';
import { compileTableReference } from './table-references.js';

/** In nested closures. A chain of names could otherwise overflow the stack. */
const MAX_DEPTH = 400;

interface Compiled {
  evaluate: Lazy;
  depth: number;
  footprint?: Footprint;
}

function failure(error: CellError): Compiled {
  return { evaluate: () => error, depth: 0 };
}

/** Compiles the defined names that one program uses, and caches them. */
export class DefinedNames {
  readonly #compiler: CompilerApi;
  /** The id of the sheet that holds the program's formulas. */
  readonly #ownSheet: number;
  readonly #compiled = new Map<string, Compiled>();
  readonly #inProgress: DefinedName[] = [];

  constructor(compiler: CompilerApi, ownSheet: number) {
    this.#compiler = compiler;
    this.#ownSheet = ownSheet;
  }

  /** Compiles a defined name or a table's name as seen from `sheet`; `undefined` for an unknown name. */
  compile(name: string, sheet: number, use: ReferenceUse): Lazy | undefined {
    const { linker } = this.#compiler;
    const defined = linker.lookUp((index) => index.name(name, sheet) ?? index.name(name, undefined));
    if (!defined) {
      if (!linker.lookUp((index) => !!index.table(name))) return undefined;
      return compileTableReference({ table: name, specifiers: [], columns: [] }, use, sheet, linker);
    }
    linker.readsPositions = true;
    if (this.#inProgress.includes(defined)) {
      return failure(new CellError('#CYCLE!', `The name ${defined.name} depends on itself.`)).evaluate;
    }
    const key = `${use} ${defined.sheet} ${defined.name}`;
    const compiled = this.#compiled.get(key) ?? this.#build(defined, use);
    this.#compiled.set(key, compiled);
    this.#compiler.recordDepth(compiled.depth);
    if (compiled.footprint && compiled.footprint !== linker.footprint)
      linker.footprint.include(compiled.footprint);
    return compiled.evaluate;
  }

  #build(defined: DefinedName, use: ReferenceUse): Compiled {
    const tooDeep = new CellError(
      '#ERROR!',
      `Too many names depend on one another, through ${defined.name}.`,
    );
    const compiler = this.#compiler;
    if (compiler.depth > MAX_DEPTH) return failure(tooDeep);
    const formula = new Formula(defined.formula);
    const site: LexicalSite = {
      formula,
      isName: true,
      sheet: defined.sheet ?? this.#ownSheet,
      variables: [],
    };
    let evaluate!: Lazy;
    this.#inProgress.push(defined);
    const depth = compiler.measureDepth(() => {
      try {
        evaluate = compiler.compile(parse(defined.formula), use, site);
      } catch (thrown) {
        const { code, message } = asCellError(thrown);
        ({ evaluate } = failure(new CellError(code, `In the name ${defined.name}: ${message}`)));
      }
    });
    // The footprint of the name's first mention, which holds nothing else unless the mention is a call.
    const { footprint } = compiler.linker;
    this.#inProgress.pop();
    return depth > MAX_DEPTH ? failure(tooDeep) : { evaluate, depth, footprint };
  }
}
