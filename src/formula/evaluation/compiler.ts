import { cacheExpression, Footprint } from '../caches/expression-cache.js';
import type { Lazy } from '../declaration.js';
import type { Arguments, Expression } from '../syntax/expression.js';
import { Matrix, type Operand } from '../value-grid.js';
import { CellError } from '../value.js';
import { bareName, compileFunctionCall, unknownFunction } from './function-calls.js';
import type { CompilerApi, LexicalSite } from './lexical-site.js';
import type { Linker } from './linker.js';
import { compileChain, compileUnary, useOfOperands } from './operators.js';
import type { ReferenceUse } from './program.js';
import { compileReference } from './references/cell-references.js';
import { DefinedNames } from './references/defined-names.js';
import { compileTableReference } from './references/table-references.js';
import type { Runtime } from './runtime.js';
import { compileInvoke, compileVariable } from './variables.js';

const constant =
  (operand: Operand): Lazy =>
  () =>
    operand;

/** Closure compilation: turns each expression of one program into a closure that calls those of its operands. */
export class Compiler implements CompilerApi {
  readonly linker: Linker;
  readonly #runtime: Runtime;
  readonly #ownSheet: number;
  readonly #names: DefinedNames;
  readonly #deferred: (() => void)[] = [];
  #depth: number = 0;
  #deepest: number = 0;

  /** `ownSheet` is the id of the sheet that holds the program's formulas. */
  constructor(linker: Linker, ownSheet: number) {
    this.linker = linker;
    this.#runtime = linker.environment.runtime;
    this.#ownSheet = ownSheet;
    this.#names = new DefinedNames(this, ownSheet);
  }

  /** Expressions can nest 1,500 deep, so each level must use few stack frames. */
  compile(expression: Expression, use: ReferenceUse, site: LexicalSite): Lazy {
    const { linker } = this;
    const outer = linker.footprint;
    const footprint = (linker.footprint = new Footprint());
    this.recordDepth(1);
    this.#depth++;
    try {
      const evaluate = this.#compile(expression, use, site);
      const calculates = expression.type === 'call' || expression.type === 'chain';
      return calculates ? cacheExpression(evaluate, footprint, this.#runtime) : evaluate;
    } finally {
      this.#depth--;
      linker.footprint = outer;
      outer.include(footprint);
    }
  }

  get depth(): number {
    return this.#depth;
  }

  measureDepth(compile: () => void): number {
    const deepest = this.#deepest;
    this.#deepest = this.#depth;
    compile();
    const measured = this.#deepest - this.#depth;
    this.#deepest = deepest;
    return measured;
  }

  recordDepth(depth: number): void {
    this.#deepest = Math.max(this.#deepest, this.#depth + depth);
  }

  defer(compile: () => void): void {
    this.#deferred.push(compile);
  }

  /** Runs the deferred compilations, including any that they add. */
  finish(): void {
    for (const compile of this.#deferred) compile();
  }

  #compile(expression: Expression, use: ReferenceUse, site: LexicalSite): Lazy {
    const runtime = this.#runtime;
    switch (expression.type) {
      case 'constant': {
        const { value, literal } = expression;
        if (literal === undefined || site.isName) return constant(value);
        this.linker.footprint.inputs.push(() => runtime.formula.literals[literal]);
        return () => runtime.formula.literalValues[literal];
      }
      case 'array': {
        const { rows } = expression;
        return constant(new Matrix(rows.length, rows[0].length, rows.flat()));
      }
      case 'reference': {
        const { index } = expression;
        const reference = site.formula.references[index];
        return compileReference(reference, site.isName ? undefined : index, use, site.sheet, this.linker);
      }
      case 'table':
        return compileTableReference(expression, use, this.#ownSheet, this.linker);
      case 'name':
        return (
          this.#name(expression.name, expression.sheet, use, site) ??
          constant(bareName(expression.name, this.linker))
        );
      case 'call':
        return this.#call(expression.name, expression.args, site);
      case 'invoke':
        return compileInvoke(this.compile(expression.callee, 'reference', site), expression.args, site, this);
      case 'unary': {
        const { operator, operand } = expression;
        if (operator === '@') {
          this.linker.readsPositions = true;
          this.linker.footprint.isComplete = false;
        }
        return compileUnary(operator, this.compile(operand, useOfOperands(operator), site), use, runtime);
      }
      case 'chain': {
        const { operators, operands } = expression;
        const compiled: Lazy[] = [];
        for (const operand of operands)
          compiled.push(this.compile(operand, useOfOperands(operators[0]), site));
        return compileChain(operators, compiled, runtime);
      }
    }
  }

  /** Compiles a variable, a defined name or a table's name; `undefined` for an unknown name. */
  #name(name: string, sheet: string | undefined, use: ReferenceUse, site: LexicalSite): Lazy | undefined {
    const variable = compileVariable({ type: 'name', name, sheet }, site, this.linker);
    if (variable) return () => variable() ?? null;
    const ids = sheet === undefined ? [site.sheet] : this.linker.sheetIds(sheet);
    return ids instanceof CellError ? constant(ids) : this.#names.compile(name, ids[0], use);
  }

  /** A function shadows a variable or a defined name. */
  #call(name: string, args: Arguments, site: LexicalSite): Lazy {
    const declaration = this.linker.declarationOf(name);
    if (declaration) return compileFunctionCall(declaration, args, site, this);
    const callee = this.#name(name, undefined, 'reference', site);
    return callee ? compileInvoke(callee, args, site, this) : constant(unknownFunction(name, this.linker));
  }
}
