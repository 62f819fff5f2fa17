import type { Context } from './context.js';
import type { Operand, ValueGrid } from './value-grid.js';
import type { Value } from './value.js';

/**
 * How an argument reaches the implementation.
 *
 * Single values. Given a larger grid, the function runs once for each element and gives an array:
 * - `number` (the default), `integer` (truncated), `text`, `boolean`: coerced; an error is the result
 * - `value`: any value as it is; an error is the result
 * - `any`: any value as it is, errors too
 *
 * Whole operands:
 * - `grid`: a `Grid`; a single value becomes an array of one, and a single error is the result
 * - `reference`: a `Reference`
 * - `place`: a `Grid` of which only the position and size are used, so its cells are no dependency
 * - `raw`: the `Operand` as it is; a cell is a `Reference`
 * - `whole`: like `raw`, but a single error is the result
 * - `lazy`: a `Lazy`, which evaluates the argument when called
 * - `list`: a `Grid` of which only the values matter, so a `Union` becomes one column of them
 * - `function`: a `Lambda`
 *
 * A `Union` is spread over a last parameter that repeats and is `raw` or a `reference`, or over any last parameter
 * that repeats if the function `spreadsUnions`. Any other `raw` parameter gets it whole.
 */
export type ParameterType =
  | 'number'
  | 'integer'
  | 'text'
  | 'boolean'
  | 'value'
  | 'any'
  | 'grid'
  | 'reference'
  | 'place'
  | 'raw'
  | 'lazy'
  | 'whole'
  | 'list'
  | 'function';

/**
 * What an argument is in a formula that Excel saved without arrays, which is where it intersects:
 * - `value`: a range is cut down to the cell in line with the formula
 * - `range`: a range is taken whole, but the operands of an expression such as `A1:A9*2` are cut down
 * - `array`: nothing is cut down, at any depth
 */
export type Takes = 'value' | 'range' | 'array';

export type Lazy = () => Operand;

/**
 * Takes the coerced arguments; an optional one that was not given is `undefined`. It reports an error by
 * returning a `CellError` or through `fail`. NaN and the infinities become `#NUM!`.
 */
export type Implementation = (this: Context, ...args: never[]) => Operand;

/** Gives a function's result for arguments among which are arrays, or nothing. `call` gives it for single values. */
export type OnArrays = (
  operands: readonly Operand[],
  call: (values: Value[]) => Value,
) => ValueGrid | undefined;

export interface Traits {
  /** Calculated again after every change. */
  volatile?: boolean;
  /** Its result depends on where cells are, so it is calculated again when an insert or delete moves them. */
  readsPlaces?: boolean;
  /** `always`: the result is a date. `argument`: it is one when a date passes through, as in IF or MAX. */
  date?: 'always' | 'argument';
  /** Its result can be several cells even where each argument is what it `takes`. */
  gives?: 'array' | 'reference';
  /** Whether the ranges of a `Union` become arguments of their own, where its parameter's type does not settle it. */
  spreadsUnions?: boolean;
  /** A quicker way than running it for each element. */
  onArrays?: OnArrays;
}

/**
 * A function as it is written down. The signature is what people see, plus a `:type` for each parameter that
 * is not a number: `SUMIFS(sum_range:grid, range:grid, criterion:any, ...2)`. Brackets mark an optional
 * parameter; with `[name=]`, an argument left empty, as in `F(1,,3)`, counts as not given instead of as
 * blank. A final `...` repeats the last parameter, and `...2` the last two.
 */
export type Definition = [signature: string, help: string, implementation: Implementation, traits?: Traits];

export interface Parameter {
  name: string;
  type: ParameterType;
  optional: boolean;
  emptyIsAbsent: boolean;
  takes: Takes;
  /** Excel refuses a formula that has a constant or a calculated array here. */
  needsReference: boolean;
}

type Kind = Pick<Parameter, 'type' | 'takes' | 'needsReference'>;

/** The types of a signature that are not plain single values. Those of one `type` differ only in how Excel takes them. */
const KINDS: Readonly<Record<string, Kind>> = {
  grid: { type: 'grid', takes: 'range', needsReference: false },
  array: { type: 'grid', takes: 'array', needsReference: false },
  range: { type: 'grid', takes: 'range', needsReference: true },
  reference: { type: 'reference', takes: 'range', needsReference: true },
  place: { type: 'place', takes: 'range', needsReference: true },
  shape: { type: 'place', takes: 'array', needsReference: false },
  raw: { type: 'raw', takes: 'range', needsReference: false },
  rawArray: { type: 'raw', takes: 'array', needsReference: false },
  single: { type: 'raw', takes: 'value', needsReference: false },
  lazy: { type: 'lazy', takes: 'range', needsReference: false },
  list: { type: 'list', takes: 'range', needsReference: false },
  rangeList: { type: 'list', takes: 'range', needsReference: true },
  whole: { type: 'whole', takes: 'range', needsReference: false },
  wholeReference: { type: 'whole', takes: 'range', needsReference: true },
  wholeArray: { type: 'whole', takes: 'array', needsReference: false },
  function: { type: 'function', takes: 'array', needsReference: false },
};

function kindOf(written: string): Kind {
  return KINDS[written] ?? { type: written as ParameterType, takes: 'value', needsReference: false };
}

export interface Declaration extends Traits {
  name: string;
  /** Without the types: `ROUND(number, digits)`. */
  signature: string;
  help: string;
  parameters: Parameter[];
  /** How many of the last parameters repeat. */
  repeating: number;
  implementation: Implementation;
}

export function declareFunction([signature, help, implementation, traits]: Definition): Declaration {
  const [name, list] = signature.split(/[()]/);
  const [, fixed, dots, group] = /^(.*?)(, \.\.\.(\d?))?$/.exec(list)!;
  const parameters = [...fixed.matchAll(/(\[?)(\w+)(?::(\w+))?(=?)/g)].map(
    ([, bracket, name, type = 'number', equals]): Parameter => ({
      name,
      ...kindOf(type),
      optional: !!bracket,
      emptyIsAbsent: !!equals,
    }),
  );
  return {
    name,
    signature: signature.replace(/:\w+|=/g, '').replace(/\.\.\.\d?/, '…'),
    help,
    parameters,
    repeating: dots ? +group || 1 : 0,
    implementation,
    volatile: traits?.volatile,
    readsPlaces: traits?.readsPlaces,
    date: traits?.date,
    gives: traits?.gives,
    spreadsUnions: traits?.spreadsUnions,
    onArrays: traits?.onArrays,
  };
}

/** The parameter that takes the argument at `index`, if there is one. */
export function parameterAt({ parameters, repeating }: Declaration, index: number): Parameter | undefined {
  const first = parameters.length - repeating;
  return parameters[index < first || !repeating ? index : first + ((index - first) % repeating)];
}
