import { dayOf, type Definition, positive, strict, yearFraction } from '../toolkit.js';
import { basisOf, daysBetween, inOrder } from './day-count.js';
import { Schedule } from './schedule.js';

/**
 * As Excel does, this counts whole periods up to the one that ends with the first interest, or with `fromIssue` up to
 * that of a later settlement. From there it measures forwards or backwards, in the length of the first interest's
 * period. Without `fromIssue`, the whole periods are left out.
 */
function accruedInterest(
  issueDate: number,
  firstInterest: number,
  settlementDate: number,
  rate: number,
  par: number,
  frequency: number,
  basis?: number,
  fromIssue: boolean = true,
): number {
  const [issue, settlement] = inOrder(issueDate, settlementDate, 'issue', 'settlement');
  const schedule = new Schedule(dayOf(Math.floor(firstInterest)), frequency, basis);
  const back = fromIssue ? Math.min(schedule.periodAt(settlement - 1).remaining, 1) : 1;
  const origin = schedule.before(back);
  const length = schedule.lengthOf(schedule.before(1), schedule.before(0));
  let periods = daysBetween(Math.max(issue, origin), settlement, schedule.basis) / length;
  if (issue < origin) {
    const first = schedule.periodAt(issue);
    const isWhole = first.start === issue;
    if (!isWhole) periods += schedule.days(issue, first.end) / first.length;
    if (fromIssue) periods += first.remaining - back - +!isWhole;
  }
  return (positive(par, 'par value') * positive(rate, 'rate') * periods) / schedule.frequency;
}

export const ACCRUAL: Definition[] = [
  strict([
    'ACCRINT(issue, first_interest, settlement, rate, par, frequency, [basis], [from_issue:boolean=])',
    'The interest accrued on a security that pays it periodically.',
    accruedInterest,
  ]),
  strict([
    'ACCRINTM(issue, settlement, rate, par, [basis])',
    'The interest accrued on a security that pays it at maturity.',
    (issue: number, settlement: number, rate: number, par: number, basis?: number): number =>
      yearFraction(...inOrder(issue, settlement, 'issue', 'settlement'), basisOf(basis)) *
      positive(rate, 'rate') *
      positive(par, 'par value'),
  ]),
];
