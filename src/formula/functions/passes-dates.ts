// Marks a function's result as a date or a duration, which decides how it is displayed.
import type { Summary } from '../arithmetic/summary.js';
import { isTime } from '../arithmetic/temporal.js';
import type { Context } from '../context.js';
import type { Definition, Traits } from '../declaration.js';
import type { Temporal } from '../value.js';

/** For functions that return a value they were given, so that a date stays a date. */
export const PASSES_DATES: Traits = { date: 'argument' };
export const GIVES_DATE: Traits = { date: 'always' };

/** Without a kind the result is a plain number, even if it equals a date that the formula has read. */
function markAs(context: Context, result: number, kind: Temporal | undefined): number {
  if (kind) context.markDate(result, kind);
  else context.dates?.delete(result);
  return result;
}

/** A summary records the kinds of cells only. For calculated numbers, the maximum's kind stands for all. */
function kindOfCalculated({ dates }: Context, { max }: Summary): Temporal | undefined {
  return max !== 0 && isTime(max, dates?.get(max)) ? 'duration' : undefined;
}

export function markedSum(context: Context, summary: Summary): number {
  return markAs(context, summary.sum, summary.kindOfSum ?? kindOfCalculated(context, summary));
}

export function markedMean(context: Context, summary: Summary): number {
  return markAs(context, summary.mean, summary.kindOfMean ?? kindOfCalculated(context, summary));
}

/** Returns `member`, which is one of the summarized numbers or lies between them, marked with their kind. */
export function markMember(context: Context, summary: Summary, member: number): number {
  const { dates } = context;
  return markAs(context, member, summary.kindOfMember ?? dates?.get(member));
}

/** Wraps a function of up to three numbers, so that its result is a duration if its first argument is a time. */
export function keepsDuration([signature, help, implementation, traits]: Definition): Definition {
  const calculate = implementation as (this: Context, number: number, step?: number, mode?: number) => number;
  return [
    signature,
    help,
    function (this: Context, number: number, step?: number, mode?: number): number {
      const result = calculate.call(this, number, step, mode);
      if (!this.dates) return result;
      return markAs(this, result, isTime(number, this.dates.get(number)) ? 'duration' : undefined);
    },
    { ...traits, ...PASSES_DATES },
  ];
}
