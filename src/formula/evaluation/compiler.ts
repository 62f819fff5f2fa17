import { cacheExpression, Footprint } from '../caches/expression-cache.js';
import type { Lazy } from '../declaration.js';
import type { Arguments, Expression } from '../syntax/expression.js';
import { Matrix, type Operand } from '../value-grid.js';
import { CellError } from '../value.js';
import { bareName, compileFunctionCall, unknownFunction } from './function-calls.js';
import type { Linker } from './linker.js';
import { compileChain, compileUnary, useOfOperands } from './operators.js';
import type { Use } from './program.js';
import { compileReference } from './references/cell-references.js';
import { DefinedNames } from './references/defined-names.js';
import { compileTableReference } from './references/table-references.js';
import type { Runtime } from './runtime.js';
import type { Compiling, Site } from './site.js';
import { compileInvocation, compileVariable } from './variables.js';

const constant =
  (operand: Operand): Lazy =>
  () =>
    operand;

/** Turns the expressions of one program into closures. */
export class Compiler implements Compiling {
  readonly linker: Linker;
  readonly #runtime: Runtime;
  readonly #home: number;
  readonly #names: DefinedNames;
  readonly #deferred: (() => void)[] = [];
  #depth: number = 0;
  #deepest: number = 0;

  /** `home` is the sheet of the program's formulas. */
  constructor(linker: Linker, home: number) {
    this.linker = linker;
    this.#runtime = linker.environment.runtime;
    this.#home = home;
    this.#names = new DefinedNames(this, home);
  }

  /** Expressions can nest 1,500 deep, so this keeps few calls on the stack for each. */
  compile(expression: Expression, use: Use, site: Site): Lazy {
    const { linker } = this;
    const outer = linker.footprint;
    const footprint = (linker.footprint = new Footprint());
    this.reach(1);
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

  measure(compile: () => void): number {
    const deepest = this.#deepest;
    this.#deepest = this.#depth;
    compile();
    const measured = this.#deepest - this.#depth;
    this.#deepest = deepest;
    return measured;
  }

  reach(depth: number): void {
    this.#deepest = Math.max(this.#deepest, this.#depth + depth);
  }

  defer(compile: () => void): void {
    this.#deferred.push(compile);
  }

  /** Compiles what was deferred, and what that defers in turn. */
  finish(): void {
    for (const compile of this.#deferred) compile();
  }

  #compile(expression: Expression, use: Use, site: Site): Lazy {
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
        return compileTableReference(expression, use, this.#home, this.linker);
      case 'name':
        return (
          this.#name(expression.name, expression.sheet, use, site) ??
          constant(bareName(expression.name, this.linker))
        );
      case 'call':
        return this.#call(expression.name, expression.args, site);
      case 'invoke':
        return compileInvocation(
          this.compile(expression.callee, 'reference', site),
          expression.args,
          site,
          this,
        );
      case 'unary': {
        const { operator, operand } = expression;
        if (operator === '@') {
          this.linker.readsPlaces = true;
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

  /** A variable, a defined name or a table, if it is one. */
  #name(name: string, sheet: string | undefined, use: Use, site: Site): Lazy | undefined {
    const variable = compileVariable({ type: 'name', name, sheet }, site, this.linker);
    if (variable) return () => variable() ?? null;
    const ids = sheet === undefined ? [site.sheet] : this.linker.sheetIds(sheet);
    return ids instanceof CellError ? constant(ids) : this.#names.compile(name, ids[0], use);
  }

  /** A function comes before a variable or a defined name that is spelt alike. */
  #call(name: string, args: Arguments, site: Site): Lazy {
    const declaration = this.linker.declarationOf(name);
    if (declaration) return compileFunctionCall(declaration, args, site, this);
    const callee = this.#name(name, undefined, 'reference', site);
    return callee
      ? compileInvocation(callee, args, site, this)
      : constant(unknownFunction(name, this.linker));
  }
}
