import type { Context } from './context.js';
import type { Operand, ValueGrid } from './value-grid.js';
import type { Value } from './value.js';

/**
 * How an argument reaches the implementation.
 *
 * Single values. Given an array, the function runs once for each element:
 * - `number` (the default), `integer` (truncated), `text`, `boolean`: coerced; an error becomes the result
 * - `value`: not coerced; an error becomes the result
 * - `any`: not coerced, errors included
 *
 * Whole operands:
 * - `grid`: a `ValueGrid`; a single value becomes a 1×1 array, and a single error the result
 * - `reference`: a `Reference`
 * - `place`: a `ValueGrid` used only for its position and size, so its cells are not dependencies
 * - `raw`: the `Operand` as it is; a cell is a `Reference`
 * - `whole`: like `raw`, but a single error is the result
 * - `lazy`: a `Lazy`, which evaluates the argument when called
 * - `list`: a `ValueGrid` of which only the values matter, so a `Union` becomes one column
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
 * Where Excel applies implicit intersection to an argument, in a formula saved without dynamic arrays:
 * - `value`: to any range
 * - `range`: not to a bare range, but to the operands of an expression such as `A1:A9*2`
 * - `array`: nowhere, at any depth
 */
export type OperandClass = 'value' | 'range' | 'array';

export type Lazy = () => Operand;

/**
 * Takes the coerced arguments, with `undefined` for an omitted one. Reports an error by returning a `CellError` or
 * calling `fail`. NaN and the infinities become `#NUM!`.
 */
export type Implementation = (this: Context, ...args: never[]) => Operand;

/** A fast path for array arguments; `undefined` falls back to a call for each element. `call` takes single values. */
export type OnArrays = (
  operands: readonly Operand[],
  call: (values: Value[]) => Value,
) => ValueGrid | undefined;

export interface Traits {
  /** Recalculated after every change. */
  volatile?: boolean;
  /** The result depends on where cells are, so an insert or delete recalculates it. */
  readsPositions?: boolean;
  /** `always`: the result is a date. `argument`: a date argument can pass through, as in IF or MAX. */
  date?: 'always' | 'argument';
  /** The result can be several cells even if each argument is what its parameter `takes`. */
  gives?: 'array' | 'reference';
  /** Whether the ranges of a `Union` become separate arguments. By default the parameter's type decides. */
  spreadsUnions?: boolean;
  onArrays?: OnArrays;
}

/**
 * A spreadsheet function in source form. The signature is the one that users see, plus a `:type` for each parameter
 * that is not a number: `SUMIFS(sum_range:grid, range:grid, criterion:any, ...2)`. Brackets mark an optional
 * parameter; with `[name=]`, an empty argument, as in `F(1,,3)`, counts as omitted instead of blank. A final `...`
 * repeats the last parameter, and `...2` the last two.
 */
export type Definition = [signature: string, help: string, implementation: Implementation, traits?: Traits];

export interface Parameter {
  name: string;
  type: ParameterType;
  optional: boolean;
  emptyIsAbsent: boolean;
  takes: OperandClass;
  /** Excel rejects a constant or a calculated array here. */
  needsReference: boolean;
}

type TypeSpec = Pick<Parameter, 'type' | 'takes' | 'needsReference'>;

/** A signature's types, except the plain single values. Entries of one `type` differ in how Excel treats them. */
const TYPE_SPECS: Readonly<Record<string, TypeSpec>> = {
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

function specOf(written: string): TypeSpec {
  return TYPE_SPECS[written] ?? { type: written as ParameterType, takes: 'value', needsReference: false };
}

/** A parsed `Definition`. */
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
      ...specOf(type),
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
    readsPositions: traits?.readsPositions,
    date: traits?.date,
    gives: traits?.gives,
    spreadsUnions: traits?.spreadsUnions,
    onArrays: traits?.onArrays,
  };
}

export function parameterAt({ parameters, repeating }: Declaration, index: number): Parameter | undefined {
  const first = parameters.length - repeating;
  return parameters[index < first || !repeating ? index : first + ((index - first) % repeating)];
}
