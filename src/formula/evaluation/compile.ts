import { checkArity, compileCall, takesSingleValue } from './call.js';
import type { Context as FunctionContext } from '../context.js';
import { type Declaration, type Lazy, parameterAt } from '../declaration.js';
import type { Formula } from '../syntax/formula.js';
import { FUNCTIONS } from '../functions/index.js';
import { type Operand, Reference } from '../grid.js';
import { BINARY_OPERATORS } from '../arithmetic/operators.js';
import { type Expression, parse } from '../syntax/parse.js';
import { implicitIntersection, REFERENCE_OPERATORS, spilledRange } from './reference-operators.js';
import { type RelativeReference, resolve } from '../syntax/relative-reference.js';
import { suggest } from '../syntax/suggest.js';
import { caught, CellError, fail } from '../value.js';

type Context = FunctionContext & { customFunctions: ReadonlyMap<string, Declaration> };

/** A formula as closures over one context, which says what cell is being calculated. */
export interface Program {
  evaluate: Lazy;
  /** The references whose cells it may read. */
  precedents: RelativeReference[];
  volatile: boolean;
  /** Whether a date can be its result. */
  givesDates: boolean;
  /** How deeply the closures call each other. */
  depth: number;
  /** The sheet's own functions when it was compiled. */
  customFunctions: ReadonlyMap<string, Declaration>;
}

/** What is wanted of a reference: its values, itself, or only where it is. */
type Use = 'value' | 'reference' | 'place';

/** The names that LET has bound, in upper case. */
type Scope = ReadonlyMap<string, { operand: Operand }>;

const constant =
  (operand: Operand): Lazy =>
  () =>
    operand;

class Compiler {
  readonly precedents: RelativeReference[] = [];
  volatile: boolean = false;
  deepest: number = 0;
  #depth: number = 0;
  #scope: Scope = new Map();
  readonly #formula: Formula;
  readonly #context: Context;

  constructor(formula: Formula, context: Context) {
    this.#formula = formula;
    this.#context = context;
  }

  compile(expression: Expression, use: Use): Lazy {
    this.deepest = Math.max(this.deepest, ++this.#depth);
    const evaluate = this.#compile(expression, use);
    this.#depth--;
    return evaluate;
  }

  givesDates(expression: Expression): boolean {
    if (expression.type === 'call') return !!this.#lookUp(expression.name)?.date;
    if (expression.type === 'chain') return '+-: '.includes(expression.operators[0]);
    return (
      expression.type === 'reference' || (expression.type === 'unary' && '+@#'.includes(expression.operator))
    );
  }

  #lookUp(name: string): Declaration | undefined {
    return this.#context.customFunctions.get(name) ?? FUNCTIONS.get(name);
  }

  #compile(expression: Expression, use: Use): Lazy {
    switch (expression.type) {
      case 'constant':
        return constant(expression.value);
      case 'reference': {
        const reference = this.#formula.references[expression.index];
        if (use !== 'place') this.precedents.push(reference);
        return compileReference(reference, use, this.#context);
      }
      case 'name':
        return this.#name(expression.name);
      case 'call':
        return this.#call(expression.name, expression.args);
      case 'unary':
        return this.#unary(expression.operator, expression.operand);
      case 'chain': {
        const onReferences = expression.operators[0] in REFERENCE_OPERATORS;
        const operands = expression.operands.map((operand) =>
          this.compile(operand, onReferences ? 'reference' : 'value'),
        );
        return compileChain(expression.operators, operands, this.#context);
      }
    }
  }

  #name(name: string): Lazy {
    const variable = this.#scope.get(name.toUpperCase());
    if (variable) return () => variable.operand;
    const advice = this.#lookUp(name.toUpperCase())
      ? 'A function needs brackets after it'
      : 'Text needs double quotes';
    return constant(new CellError('#NAME?', `Unknown name ${name}. ${advice}.`));
  }

  #unary(operator: string, expression: Expression): Lazy {
    const context = this.#context;
    if (operator === '+') return this.compile(expression, 'value');
    if (operator === '-')
      return compileChain(['*'], [this.compile(expression, 'value'), constant(-1)], context);
    if (operator === '%')
      return compileChain(['/'], [this.compile(expression, 'value'), constant(100)], context);
    const operand = this.compile(expression, 'reference');
    const apply = operator === '#' ? spilledRange : implicitIntersection;
    return () => apply(operand(), context);
  }

  #call(name: string, args: readonly (Expression | undefined)[]): Lazy {
    const declaration = this.#lookUp(name);
    if (!declaration) {
      const likely = suggest(name, [...this.#context.customFunctions.keys(), ...FUNCTIONS.keys()]);
      return constant(
        new CellError('#NAME?', `Unknown function ${name}${likely ? `, did you mean ${likely}?` : '.'}`),
      );
    }
    checkArity(declaration, args.length);
    if (declaration === FUNCTIONS.get('LET')) return this.#let(args);
    this.volatile ||= !!declaration.volatile;
    const compiled = args.map((argument, index) => {
      const parameter = parameterAt(declaration, index)!;
      const use = takesSingleValue(parameter) ? 'value' : parameter.type === 'place' ? 'place' : 'reference';
      return argument && this.compile(argument, use);
    });
    return compileCall(declaration, compiled, this.#context);
  }

  #let(args: readonly (Expression | undefined)[]): Lazy {
    const misuse = (): never => fail('#ERROR!', 'LET takes pairs of a name and a value, then a calculation.');
    const outer = this.#scope;
    const scope = (this.#scope = new Map(outer));
    const variables: { operand: Operand }[] = [];
    const values: Lazy[] = [];
    for (let index = 0; index + 1 < args.length; index += 2) {
      const name = args[index];
      values.push(this.compile(args[index + 1] ?? misuse(), 'reference'));
      variables.push({ operand: null });
      scope.set(name?.type === 'name' ? name.name.toUpperCase() : misuse(), variables.at(-1)!);
    }
    const body = this.compile(args[variables.length * 2] ?? misuse(), 'reference');
    this.#scope = outer;
    return () => {
      // Reading a cell can run this same closure for another cell, so the bindings are put back.
      const saved = variables.map((variable) => variable.operand);
      try {
        variables.forEach((variable, index) => (variable.operand = values[index]()));
        return body();
      } finally {
        variables.forEach((variable, index) => (variable.operand = saved[index]));
      }
    };
  }
}

function compileReference(reference: RelativeReference, use: Use, context: Context): Lazy {
  if (use === 'value' && reference.start === reference.end) {
    const { row, rowMask, column, columnMask } = reference.start;
    return () => context.read(row + (context.row & rowMask), column + (context.column & columnMask));
  }
  return () => new Reference(context, resolve(reference, context.row, context.column));
}

function compileChain(symbols: readonly string[], operands: readonly Lazy[], context: Context): Lazy {
  const operators = symbols.map((symbol) => BINARY_OPERATORS[symbol] ?? REFERENCE_OPERATORS[symbol]);
  const [first, second] = operands;
  const [operator] = operators;
  if (operators.length === 1) return () => operator(first(), second(), context);
  return () => {
    let result = first();
    for (let index = 0; index < operators.length; index++) {
      result = operators[index](result, operands[index + 1](), context);
    }
    return result;
  };
}

/** Compiles a formula that stands in the given cell. One that does not parse evaluates to the reason. */
export function compile(formula: Formula, row: number, column: number, context: Context): Program {
  const { customFunctions } = context;
  const build = (text: string): Program => {
    const compiler = new Compiler(formula, context);
    const expression = parse(text);
    const evaluate = compiler.compile(expression, 'value');
    const { precedents, volatile, deepest: depth } = compiler;
    return {
      evaluate,
      precedents,
      volatile,
      givesDates: compiler.givesDates(expression),
      depth,
      customFunctions,
    };
  };
  try {
    return build(formula.textAt(row, column));
  } catch (thrown) {
    caught(thrown);
    // The message counts characters, and references are not equally long in every cell that shares the formula.
    const evaluate = (): Operand => {
      try {
        return build(formula.textAt(context.row, context.column)).evaluate();
      } catch (error) {
        return caught(error);
      }
    };
    return { evaluate, precedents: [], volatile: false, givesDates: false, depth: 1, customFunctions };
  }
}
