// In an ordinary formula, Excel cuts a range that stands where one value belongs down to the cell in line with the
// formula. This finds those places, from what the functions declare that they take and give.
import { parseArea } from '../../../formula/address.js';
import { heightOf, widthOf } from '../../../formula/area.js';
import { type Declaration, parameterAt } from '../../../formula/declaration.js';
import { SPECIALIST_NAMES } from '../../../formula/specialist/names.js';
import type { Arguments, Expression } from '../../../formula/syntax/expression.js';
import { declaredVariable } from '../../../formula/syntax/variables.js';
import type { DefinedName } from '../../../formula/workbook-structure.js';
import { type ParsedFormula, parseFormula, textOf } from './parsed-formula.js';
import { MAX_NAME_DEPTH, type Scope } from './scope.js';
import {
  ANY_ARRAY,
  ANY_RANGE,
  eitherOf,
  RESULT_SHAPES,
  type Shape,
  shapeOf,
  SINGLE,
  tableShape,
  widest,
} from './shape.js';

/** `cell` intersects. `forced` is within an argument that takes an array, and `array` within an array formula. */
export type Mode = 'cell' | 'forced' | 'array';

export interface Analysis {
  shape: Shape;
  /** The expressions that are intersected. */
  intersected: Expression[];
  /** Whether an array occurs anywhere but in an argument that takes one. */
  meetsArray: boolean;
  /** Whether an `@` stands where an ordinary formula would not do the same without it. */
  needsOperator: boolean;
}

/** These intersect even inside SUMPRODUCT and the like, which is why `SUMPRODUCT(IF(…))` needs Ctrl+Shift+Enter. */
const NEVER_FORCED: ReadonlySet<string> = new Set('IF IFERROR IFNA CHOOSE INDEX VLOOKUP HLOOKUP'.split(' '));

/** The specialist functions that give arrays, which must be known before their declarations are loaded. */
export const SPECIALIST_ARRAYS: ReadonlySet<string> = new Set(
  'GROWTH LINEST LOGEST MINVERSE MUNIT REGEXEXTRACT TREND'.split(' '),
);

const nameShapes = new WeakMap<DefinedName, Shape>();

class Analyser {
  readonly intersected: Expression[] = [];
  meetsArray: boolean = false;
  needsOperator: boolean = false;
  readonly #formula: ParsedFormula;
  readonly #scope: Scope;
  readonly #home: number | undefined;
  readonly #nameDepth: number;
  #variables: ReadonlyMap<string | undefined, Shape> | undefined;

  constructor(formula: ParsedFormula, scope: Scope, home: number | undefined, nameDepth: number) {
    this.#formula = formula;
    this.#scope = scope;
    this.#home = home;
    this.#nameDepth = nameDepth;
  }

  visit(expression: Expression, wantsValue: boolean, mode: Mode): Shape {
    const shape = this.#shapeOf(expression, wantsValue, mode);
    this.meetsArray ||= shape.kind === 'array' && mode === 'cell';
    if (shape.kind !== 'range' || !wantsValue) return shape;
    if (mode !== 'cell') return { ...shape, kind: 'array' };
    this.intersected.push(expression);
    return SINGLE;
  }

  #shapeOf(expression: Expression, wantsValue: boolean, mode: Mode): Shape {
    switch (expression.type) {
      case 'constant':
        return SINGLE;
      case 'array':
        return shapeOf('array', expression.rows.length, expression.rows[0].length);
      case 'reference': {
        const text = textOf(this.#formula, expression);
        const cells = text.slice(text.lastIndexOf('!') + 1);
        // `A$1:A1` is a range too, since it grows as it is filled down.
        const area = cells.includes(':') && parseArea(cells);
        return area ? { kind: 'range', rows: heightOf(area), columns: widthOf(area) } : SINGLE;
      }
      case 'table':
        return tableShape(expression, this.#scope.table(expression.table ?? ''));
      case 'name':
        return this.#name(expression.name, expression.sheet);
      case 'call':
        return this.#call(expression.name, expression.args, wantsValue, mode);
      case 'invoke':
        return ANY_ARRAY;
      case 'unary':
        if (expression.operator === '@') return this.#intersection(expression, wantsValue, mode);
        return expression.operator === '#' ? ANY_RANGE : this.visit(expression.operand, true, mode);
      case 'chain': {
        const [operator] = expression.operators;
        const isOnReferences = ': ,'.includes(operator);
        const shapes = expression.operands.map((operand) => this.visit(operand, !isOnReferences, mode));
        return !isOnReferences ? widest(shapes) : operator === ',' ? SINGLE : ANY_RANGE;
      }
    }
  }

  /** What follows `@` is calculated as an array, so nothing inside it is intersected. */
  #intersection(expression: Expression & { type: 'unary' }, wantsValue: boolean, mode: Mode): Shape {
    const { length } = this.intersected;
    const { meetsArray } = this;
    const { kind } = this.visit(expression.operand, false, 'cell');
    // An ordinary formula cuts an array only at the very end.
    const isCut = wantsValue && mode === 'cell' && (kind !== 'array' || expression === this.#formula.tree);
    const differsInside = this.intersected.splice(length).length > 0;
    this.needsOperator ||= !isCut || differsInside;
    this.meetsArray = meetsArray;
    return SINGLE;
  }

  #name(name: string, qualifier: string | undefined): Shape {
    const variable = this.#variables?.get(name.toUpperCase());
    if (variable) return variable;
    const defined = this.#scope.name(name, this.#home, qualifier);
    if (!defined) return this.#scope.table(name) ? ANY_RANGE : SINGLE;
    if (!nameShapes.has(defined)) {
      // This also stands for a name that is defined by itself.
      nameShapes.set(defined, ANY_ARRAY);
      const formula = this.#nameDepth < MAX_NAME_DEPTH && parseFormula(defined.formula);
      if (formula) {
        const analyser = new Analyser(formula, this.#scope, defined.sheet ?? this.#home, this.#nameDepth + 1);
        nameShapes.set(defined, analyser.visit(formula.tree, false, 'array'));
      }
    }
    return nameShapes.get(defined)!;
  }

  #call(name: string, args: Arguments, wantsValue: boolean, mode: Mode): Shape {
    if (name === 'LET') return this.#let(args);
    const declaration = this.#variables?.has(name) ? undefined : this.#scope.declarationOf(name);
    if (declaration) return this.#declaredCall(declaration, args, wantsValue, mode);
    if (!SPECIALIST_NAMES.has(name)) return ANY_ARRAY;
    // Nothing is known of its parameters yet, so nothing is intersected.
    const shapes = args.map((argument) => (argument ? this.visit(argument, false, 'array') : SINGLE));
    return RESULT_SHAPES.get(name)?.(shapes, args) ?? (SPECIALIST_ARRAYS.has(name) ? ANY_ARRAY : SINGLE);
  }

  #declaredCall(declaration: Declaration, args: Arguments, wantsValue: boolean, mode: Mode): Shape {
    const { name, gives } = declaration;
    const valueMode = mode === 'forced' && NEVER_FORCED.has(name) ? 'cell' : mode;
    // The result is as large as the arrays that the function is lifted over, and as the branch that it passes on.
    const lifted: Shape[] = [];
    const branches: Shape[] = [];
    const shapes = args.map((argument, index) => {
      const parameter = parameterAt(declaration, index);
      if (!argument || !parameter || name === 'LAMBDA') return SINGLE;
      if (parameter.takes === 'array') return this.visit(argument, false, mode === 'cell' ? 'forced' : mode);
      const isBranch = parameter.type === 'lazy';
      if (parameter.takes === 'range' && !isBranch) return this.visit(argument, false, mode);
      const shape = isBranch ? this.visit(argument, wantsValue, mode) : this.visit(argument, true, valueMode);
      (isBranch ? branches : lifted).push(shape);
      return shape;
    });
    const declared = gives === 'array' ? ANY_ARRAY : gives === 'reference' ? ANY_RANGE : SINGLE;
    return widest([RESULT_SHAPES.get(name)?.(shapes, args) ?? declared, ...lifted, eitherOf(branches)]);
  }

  /** LET came with dynamic arrays, and intersects nothing unless it is told to. */
  #let(args: Arguments): Shape {
    const outer = this.#variables;
    const variables = (this.#variables = new Map(outer));
    const shapeAt = (index: number): Shape =>
      args[index] ? this.visit(args[index], false, 'array') : SINGLE;
    for (let index = 0; index + 1 < args.length; index += 2) {
      variables.set(declaredVariable(args[index]), shapeAt(index + 1));
    }
    const shape = shapeAt(args.length - 1);
    this.#variables = outer;
    this.meetsArray = true;
    return shape;
  }
}

/** `home` is the id of the formula's sheet. */
export function analyse(formula: ParsedFormula, scope: Scope, home: number, mode: Mode): Analysis {
  const analyser = new Analyser(formula, scope, home, 0);
  const shape = analyser.visit(formula.tree, true, mode);
  const { intersected, meetsArray, needsOperator } = analyser;
  return { shape, intersected, meetsArray, needsOperator };
}
