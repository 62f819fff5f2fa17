import type { Area } from '../../../formula/area.js';
import type { Expression } from '../../../formula/syntax/expression.js';
import { Formula } from '../../../formula/syntax/formula.js';
import { parse } from '../../../formula/syntax/parse.js';
import { resolve } from '../../../formula/syntax/relative-reference.js';
import { sameName } from '../../../formula/workbook-structure.js';
import { formatOfAmount } from '../../display/format-codes.js';
import { isCurrencyFormat, isPercentFormat, timeTraitsOf } from '../../display/format-traits.js';
import type { SheetModel } from '../../sheet-model.js';
import { isVerbatim } from '../entry.js';
import { TEXT_FORMAT } from '../read-input.js';

type Format = string | undefined;

/** Functions whose result has the unit of their arguments from `first` to `last`. */
const UNIT_ARGUMENTS: readonly [names: string, first: number, last: number][] = [
  ['SUM AVERAGE MIN MAX MEDIAN', 0, Infinity],
  ['ROUND ROUNDUP ROUNDDOWN MROUND CEILING FLOOR INT TRUNC ABS MOD LARGE SMALL', 0, 0],
  ['SUMIFS AVERAGEIFS MINIFS MAXIFS', 0, 0],
  ['SUBTOTAL', 1, Infinity],
  ['IF', 1, 2],
  ['IFERROR', 0, 0],
];

/** Headings may come before the numbers of a range. */
const MAX_CELLS_SEEN = 100;

/** The format of an area's first number. An amount typed with a currency or percent sign counts as formatted. */
function formatOfArea(model: SheetModel, area: Area, result: number): Format {
  let format: Format = model.format(area.top, area.left);
  let seen = 0;
  model.each(area, (value, row, column) => {
    if (typeof value !== 'number') return ++seen === MAX_CELLS_SEEN;
    const entry = model.entry(row, column);
    format =
      model.format(row, column) ??
      (isVerbatim(entry) && !entry.isDate ? formatOfAmount(entry.input, model.locale, result) : undefined);
    return true;
  });
  return format === TEXT_FORMAT ? undefined : format;
}

/** Money times a quantity or a rate is money. A percentage or a time does not survive being multiplied. */
function formatOfProduct(formats: Format[], operators: readonly string[]): Format {
  const isDivisor = (index: number): boolean => operators[index - 1] === '/';
  const isMoney = (format: Format): boolean => !!format && isCurrencyFormat(format);
  if (formats.some(isMoney)) {
    const amounts = formats.flatMap((format, index) => (isMoney(format) ? [index] : []));
    return amounts.length === 1 && !isDivisor(amounts[0]) ? formats[amounts[0]] : undefined;
  }
  // The format 0 or 0.0 would hide a quotient's decimals.
  if (operators.includes('/')) return undefined;
  return formats.find(
    (format) => format?.includes('.00') && !isPercentFormat(format) && !timeTraitsOf(format),
  );
}

function formatOf(expression: Expression | undefined, ofReference: (index: number) => Format): Format {
  const of = (part: Expression | undefined): Format => formatOf(part, ofReference);
  switch (expression?.type) {
    case 'reference':
      return ofReference(expression.index);
    case 'unary':
      return expression.operator === '%' ? undefined : of(expression.operand);
    case 'chain': {
      const { operators, operands } = expression;
      if ('*/'.includes(operators[0])) return formatOfProduct(operands.map(of), operators);
      return '+-'.includes(operators[0]) ? operands.map(of).find(Boolean) : undefined;
    }
    case 'call': {
      const { name, args } = expression;
      if (name === 'SUMIF' || name === 'AVERAGEIF') return of(args[2] ?? args[0]);
      const [, first, last] = UNIT_ARGUMENTS.find(([names]) => names.split(' ').includes(name)) ?? [];
      return first === undefined
        ? undefined
        : args
            .slice(first, last! + 1)
            .map(of)
            .find(Boolean);
    }
    default:
      return undefined;
  }
}

/** A difference of dates is no date, and a sum of times must not wrap at midnight. */
function adaptTime(format: string, model: SheetModel, row: number, column: number): Format {
  const { kind, seconds = 1 } = timeTraitsOf(format)!;
  const result = model.temporal(row, column);
  if (kind === 'duration') return result === 'date' ? undefined : format;
  if (result === 'duration') return seconds < 60 ? '[h]:mm:ss' : '[h]:mm';
  const value = model.value(row, column) as number;
  return result === 'date' && (kind === 'date') === value >= 1 ? format : undefined;
}

/** The format that a cell's formula inherits from its precedents, as in Excel. */
export function inheritedFormat(model: SheetModel, row: number, column: number): Format {
  const formula = model.entry(row, column);
  const result = model.value(row, column);
  if (!(formula instanceof Formula) || typeof result !== 'number') return undefined;
  // The formula gave a number, so it parses.
  const expression = parse(formula.textAt(row, column));
  const format = formatOf(expression, (index) => {
    const reference = formula.references[index];
    const { sheet = model.name } = reference;
    const source = model.workbook.models.find(({ name }) => sameName(name, sheet));
    return source && formatOfArea(source, resolve(reference, row, column), result);
  });
  return format && timeTraitsOf(format) ? adaptTime(format, model, row, column) : format;
}
