import { type Declaration, type Lazy, parameterAt } from '../declaration.js';
import type { Operand } from '../grid.js';
import { SPECIALIST_NAMES } from '../specialist/names.js';
import { notLoadedError } from '../specialist/registry.js';
import type { Arguments, Expression } from '../syntax/expression.js';
import { suggest } from '../syntax/suggest.js';
import { CellError, fail } from '../value.js';
import { arityProblem, compileCall, useOf } from './call.js';
import { compileReference } from './references/cell-references.js';
import { DefinedNames } from './references/defined-names.js';
import { NamedFunction } from './function-values.js';
import type { Linker } from './linker.js';
import { compileChain, compileUnary, takesReferences } from './operators.js';
import type { Use } from './program.js';
import type { Runtime } from './runtime.js';
import { share } from './sharing.js';
import type { Compiling, Site } from './site.js';
import { isSpecialForm } from './special-forms.js';
import { compileTableReference } from './references/table-references.js';
import { COMPILED_FORMS, compileInvocation, compileVariable } from './variables.js';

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

  compile(expression: Expression, use: Use, site: Site): Lazy {
    this.reach(1);
    this.#depth++;
    const [evaluate, footprint] = this.linker.trace(() => this.#compile(expression, use, site));
    this.#depth--;
    const calculates = expression.type === 'call' || expression.type === 'chain';
    return calculates ? share(evaluate, footprint, this.#runtime) : evaluate;
  }

  measure(compile: () => void): number {
    const depth = this.#depth;
    const deepest = this.#deepest;
    this.#depth = this.#deepest = 0;
    compile();
    const measured = this.#deepest;
    this.#depth = depth;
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
        this.linker.footprint.inputs.add(() => runtime.formula.literals[literal]);
        return () => runtime.formula.literalValues[literal];
      }
      case 'reference': {
        const { index } = expression;
        const reference = site.formula.references[index];
        return compileReference(reference, site.isName ? undefined : index, use, site.sheet, this.linker);
      }
      case 'table':
        return compileTableReference(expression, use, this.#home, this.linker);
      case 'name':
        return this.#name(expression.name, expression.sheet, use, site) ?? this.#bareName(expression.name);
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
        if (operator === '@') this.#readsOwnPlace();
        return compileUnary(operator, this.#operand(operator, operand, site), use, runtime);
      }
      case 'chain': {
        const { operators, operands } = expression;
        return compileChain(
          operators,
          operands.map((operand) => this.#operand(operators[0], operand, site)),
          runtime,
        );
      }
    }
  }

  #operand(operator: string, operand: Expression, site: Site): Lazy {
    return this.compile(operand, takesReferences(operator) ? 'reference' : 'value', site);
  }

  /** A variable, a defined name or a table, if it is one. */
  #name(name: string, sheet: string | undefined, use: Use, site: Site): Lazy | undefined {
    const variable = compileVariable({ type: 'name', name, sheet }, site, this.linker);
    if (variable) return () => variable() ?? null;
    const ids = sheet === undefined ? [site.sheet] : this.linker.sheetIds(sheet);
    return ids instanceof CellError ? constant(ids) : this.#names.compile(name, ids[0], use);
  }

  #bareName(name: string): Lazy {
    const declaration = this.#declarationOf(name.toUpperCase());
    if (declaration && !isSpecialForm(declaration))
      return constant(new NamedFunction(declaration, this.#runtime));
    const advice = declaration ? 'A function needs brackets after it' : 'Text needs double quotes';
    return (
      this.#notLoaded(name.toUpperCase()) ??
      constant(new CellError('#NAME?', `Unknown name ${name}. ${advice}.`))
    );
  }

  /** Without `args` the function is given bare. */
  #declarationOf(name: string, args?: Arguments): Declaration | undefined {
    const { linker } = this;
    const declaration = linker.declarationOf(name);
    linker.volatile ||= !!declaration?.volatile;
    if (declaration?.volatile || linker.environment.customFunctions.has(name))
      linker.footprint.isComplete = false;
    // Given references, as in ROW(A1:A9), a function reads their places and not the formula's.
    if (
      declaration?.readsPlaces &&
      args?.length &&
      args.every((argument) => argument?.type === 'reference')
    ) {
      linker.readsPlaces = true;
    } else if (declaration?.readsPlaces) {
      this.#readsOwnPlace();
    }
    return declaration;
  }

  #readsOwnPlace(): void {
    this.linker.readsPlaces = true;
    this.linker.footprint.isComplete = false;
  }

  #notLoaded(name: string): Lazy | undefined {
    const error = notLoadedError(name);
    if (error) this.#runtime.waitForSpecialist();
    return error && constant(error);
  }

  #call(name: string, args: Arguments, site: Site): Lazy {
    const declaration = this.#declarationOf(name, args);
    if (!declaration) {
      const callee = this.#name(name, undefined, 'reference', site);
      return callee
        ? compileInvocation(callee, args, site, this)
        : (this.#notLoaded(name) ?? this.#unknown(name));
    }
    const problem = arityProblem(declaration, args.length);
    if (problem) fail('#ERROR!', problem);
    if (isSpecialForm(declaration)) return COMPILED_FORMS[name](args, site, this);
    const compiled = args.map((argument, index) => {
      if (!argument) return undefined;
      const parameter = parameterAt(declaration, index)!;
      // An omitted parameter of a LAMBDA is passed on as an argument that was left empty.
      const takesOmitted = parameter.emptyIsAbsent && parameter.type !== 'lazy';
      const variable = takesOmitted && compileVariable(argument, site, this.linker);
      return variable || this.compile(argument, useOf(parameter), site);
    });
    return compileCall(declaration, compiled, this.#runtime);
  }

  #unknown(name: string): Lazy {
    const likely = suggest(name, [...this.linker.environment.functionNames(), ...SPECIALIST_NAMES]);
    return constant(
      new CellError('#NAME?', `Unknown function ${name}${likely ? `, did you mean ${likely}?` : '.'}`),
    );
  }
}
