// Implicit intersection: where a range stands in place of one value, a formula from before dynamic arrays takes only
// the cell in line with its own. Today that is written `@`, and xlsx leaves it unmarked. This walks a formula's tree to
// find those places, by inferring the size of each result from what the functions declare that they take and give.
import { parseArea } from '../../../formula/address.js';
import { heightOf, widthOf } from '../../../formula/area.js';
import { type Declaration, parameterAt } from '../../../formula/declaration.js';
import { SPECIALIST_NAMES } from '../../../formula/specialist/names.js';
import type { Arguments, Expression } from '../../../formula/syntax/expression.js';
import { declaredVariable } from '../../../formula/syntax/variables.js';
import type { DefinedName } from '../../../formula/workbook-structure.js';
import { type ParsedFormula, parseFormula, textOf } from './parsed-formula.js';
import {
  ANY_ARRAY,
  ANY_RANGE,
  broadcast,
  eitherOf,
  RESULT_SIZES,
  type ResultSize,
  resultSize,
  SINGLE,
  tableSize,
} from './result-size.js';
import { MAX_NAME_DEPTH, type SymbolTable } from './symbol-table.js';

/**
 * What becomes of a range that stands in place of one value:
 * - `cell`, in an ordinary formula: it is intersected, as in `=A1:A9+1`
 * - `forced`, inside an argument that takes an array: it is an array, as in `=SUMPRODUCT(A1:A9+1)`
 * - `array`, in an array formula: it is an array, even for the functions in `NEVER_FORCED`
 */
export type EvaluationMode = 'cell' | 'forced' | 'array';

/** Where an expression stands in its formula. */
interface Slot {
  readonly mode: EvaluationMode;
  /** True for the operand of `+`, and false for an argument of SUM, which takes a range whole. */
  readonly wantsValue: boolean;
}

const IN_ARRAY_FORMULA: Slot = { mode: 'array', wantsValue: false };

/** What a walk has found so far. */
class Intersections {
  /** The expressions that are intersected implicitly. */
  readonly intersected: Expression[] = [];
  /** Whether the formula has LET, or an array in `cell` mode. It must then be saved as an array formula. */
  needsArrayFormula: boolean = false;
  /** Whether an `@` must be kept, because an ordinary formula would not do the same without it. */
  needsAtSign: boolean = false;
}

/** A cell's formula, or that of a defined name which it uses. */
interface Source {
  readonly formula: ParsedFormula;
  readonly symbols: SymbolTable;
  /** The id of the sheet whose own names come first. */
  readonly sheetId: number | undefined;
  /** How many defined names lie between the cell and this formula. */
  readonly nameDepth: number;
  /** The sizes of the variables that LET has bound, by their names in upper case. */
  readonly variables?: ReadonlyMap<string | undefined, ResultSize>;
}

/** These intersect their single values even inside SUMPRODUCT, so `SUMPRODUCT(IF(…))` needs an array formula. */
const NEVER_FORCED: ReadonlySet<string> = new Set('IF IFERROR IFNA CHOOSE INDEX VLOOKUP HLOOKUP'.split(' '));

/** The functions of the optional `number-sheet/functions` that give arrays, for when that is not loaded. */
export const SPECIALIST_ARRAYS: ReadonlySet<string> = new Set(
  'GROWTH LINEST LOGEST MINVERSE MUNIT REGEXEXTRACT TREND'.split(' '),
);

/** Each name is sized once, as seen from the first formula that uses it. */
const sizesOfNames = new WeakMap<DefinedName, ResultSize>();

class TreeWalker {
  readonly #source: Source;
  readonly found: Intersections;

  constructor(source: Source, found: Intersections = new Intersections()) {
    this.#source = source;
    this.found = found;
  }

  /** The size of what an expression hands to its slot, after any intersection. */
  visit(expression: Expression, slot: Slot): ResultSize {
    const size = this.#ownSize(expression, slot);
    if (size.kind === 'array' && slot.mode === 'cell') this.found.needsArrayFormula = true;
    if (size.kind !== 'range' || !slot.wantsValue) return size;
    if (slot.mode !== 'cell') return { ...size, kind: 'array' };
    this.found.intersected.push(expression);
    return SINGLE;
  }

  #ownSize(expression: Expression, slot: Slot): ResultSize {
    const { formula, symbols } = this.#source;
    const { mode } = slot;
    switch (expression.type) {
      case 'constant':
        return SINGLE;
      case 'array':
        return resultSize('array', expression.rows.length, expression.rows[0].length);
      case 'reference':
        return referenceSize(textOf(formula, expression));
      case 'table':
        return tableSize(expression, symbols.table(expression.table ?? ''));
      case 'name':
        return this.#visitName(expression.name, expression.sheet);
      case 'call':
        return this.#visitCall(expression.name, expression.args, slot);
      // The call of a LAMBDA value. Like an unknown function, it may give anything, so its arguments are not walked.
      case 'invoke':
        return ANY_ARRAY;
      case 'unary':
        if (expression.operator === '@') return this.#visitExplicitIntersection(expression, slot);
        if (expression.operator === '#') return ANY_RANGE;
        return this.visit(expression.operand, { mode, wantsValue: true });
      case 'chain': {
        const [operator] = expression.operators;
        // A chain has one precedence. Range, intersection and union take references, and the rest values.
        const wantsValue = ![':', ' ', ','].includes(operator);
        const sizes = expression.operands.map((operand) => this.visit(operand, { mode, wantsValue }));
        if (wantsValue) return broadcast(sizes);
        // A union is no rectangle, so it cannot be intersected.
        return operator === ',' ? SINGLE : ANY_RANGE;
      }
    }
  }

  /** Tries the operand of `@` as if the sign were dropped. That walk's findings only decide whether it can be. */
  #visitExplicitIntersection(expression: Expression & { type: 'unary' }, slot: Slot): ResultSize {
    const inner = new TreeWalker(this.#source);
    const { kind } = inner.visit(expression.operand, { mode: 'cell', wantsValue: false });
    const differsInside = inner.found.needsAtSign || inner.found.intersected.length > 0;
    // An ordinary formula cuts an array down to one value only where that array is its result.
    const canBeCut = kind !== 'array' || expression === this.#source.formula.tree;
    const isImplied = slot.wantsValue && slot.mode === 'cell' && canBeCut;
    if (differsInside || !isImplied) this.found.needsAtSign = true;
    return SINGLE;
  }

  #visitName(name: string, qualifier: string | undefined): ResultSize {
    const { symbols, sheetId, nameDepth, variables } = this.#source;
    const variable = variables?.get(name.toUpperCase());
    if (variable) return variable;
    const defined = symbols.name(name, sheetId, qualifier);
    if (!defined) return symbols.table(name) ? ANY_RANGE : SINGLE;
    if (!sizesOfNames.has(defined)) {
      // Setting the fallback first ends the recursion of a name that is defined by itself.
      sizesOfNames.set(defined, ANY_ARRAY);
      const formula = nameDepth < MAX_NAME_DEPTH && parseFormula(defined.formula);
      if (formula) {
        const inner = new TreeWalker({
          formula,
          symbols,
          sheetId: defined.sheet ?? sheetId,
          nameDepth: nameDepth + 1,
        });
        sizesOfNames.set(defined, inner.visit(formula.tree, IN_ARRAY_FORMULA));
      }
    }
    return sizesOfNames.get(defined)!;
  }

  #visitCall(name: string, args: Arguments, slot: Slot): ResultSize {
    if (name === 'LET') return this.#visitLet(args);
    const { symbols, variables } = this.#source;
    const declaration = variables?.has(name) ? undefined : symbols.declarationOf(name);
    if (declaration) return this.#visitDeclaredCall(declaration, args, slot);
    if (!SPECIALIST_NAMES.has(name)) return ANY_ARRAY;
    // A specialist function that has not loaded has no known parameters, so none of its arguments is intersected.
    const sizes = args.map((argument) => (argument ? this.visit(argument, IN_ARRAY_FORMULA) : SINGLE));
    return RESULT_SIZES.get(name)?.(sizes, args) ?? (SPECIALIST_ARRAYS.has(name) ? ANY_ARRAY : SINGLE);
  }

  #visitDeclaredCall(declaration: Declaration, args: Arguments, slot: Slot): ResultSize {
    const { name, gives } = declaration;
    const { mode } = slot;
    // An array given for a single value makes the result as large. IF and its kin pass on a branch, which is `lazy`.
    const valueSizes: ResultSize[] = [];
    const branchSizes: ResultSize[] = [];
    const sizes = args.map((argument, index) => {
      const parameter = parameterAt(declaration, index);
      if (!argument || !parameter || name === 'LAMBDA') return SINGLE;
      if (parameter.takes === 'array')
        return this.visit(argument, { mode: mode === 'cell' ? 'forced' : mode, wantsValue: false });
      const isBranch = parameter.type === 'lazy';
      if (parameter.takes === 'range' && !isBranch) return this.visit(argument, { mode, wantsValue: false });
      const valueMode = mode === 'forced' && NEVER_FORCED.has(name) ? 'cell' : mode;
      const size = this.visit(argument, isBranch ? slot : { mode: valueMode, wantsValue: true });
      (isBranch ? branchSizes : valueSizes).push(size);
      return size;
    });
    const declared = gives === 'array' ? ANY_ARRAY : gives === 'reference' ? ANY_RANGE : SINGLE;
    return broadcast([
      RESULT_SIZES.get(name)?.(sizes, args) ?? declared,
      ...valueSizes,
      eitherOf(branchSizes),
    ]);
  }

  /** LET came with dynamic arrays, and intersects nothing without an `@`. */
  #visitLet(args: Arguments): ResultSize {
    const variables = new Map(this.#source.variables);
    const inner = new TreeWalker({ ...this.#source, variables }, this.found);
    const sizeAt = (index: number): ResultSize =>
      args[index] ? inner.visit(args[index], IN_ARRAY_FORMULA) : SINGLE;
    for (let index = 0; index + 1 < args.length; index += 2)
      variables.set(declaredVariable(args[index]), sizeAt(index + 1));
    this.found.needsArrayFormula = true;
    return sizeAt(args.length - 1);
  }
}

/** `A$1:A1` counts as a range, since it grows as it is filled down. */
function referenceSize(text: string): ResultSize {
  const cells = text.slice(text.lastIndexOf('!') + 1);
  const area = cells.includes(':') && parseArea(cells);
  return area ? { kind: 'range', rows: heightOf(area), columns: widthOf(area) } : SINGLE;
}

/** Walks a formula of the sheet with the id `sheetId`. Also gives the size of the formula's result. */
export function findIntersections(
  formula: ParsedFormula,
  symbols: SymbolTable,
  sheetId: number,
  mode: EvaluationMode,
): Intersections & { size: ResultSize } {
  const walker = new TreeWalker({ formula, symbols, sheetId, nameDepth: 0 });
  const size = walker.visit(formula.tree, { mode, wantsValue: true });
  return { size, ...walker.found };
}
