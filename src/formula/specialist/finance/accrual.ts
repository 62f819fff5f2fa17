import { dayOf, type Definition, positive, strict, yearFraction } from '../toolkit.js';
import { basisOf, daysBetween, orderedDays } from './day-count.js';
import { Schedule } from './schedule.js';

/** As in Excel, whole periods count up to `origin` (only if `fromIssue`), then signed days from there. */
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
  const [issue, settlement] = orderedDays(issueDate, settlementDate, 'issue', 'settlement');
  const schedule = new Schedule(dayOf(Math.floor(firstInterest)), frequency, basis);
  // `origin` starts the first interest's period or, with `fromIssue`, the period of a later settlement.
  const back = fromIssue ? Math.min(schedule.periodAt(settlement - 1).remaining, 1) : 1;
  const origin = schedule.couponBefore(back);
  const length = schedule.lengthOf(schedule.couponBefore(1), schedule.couponBefore(0));
  // Days from `origin` are measured against the first interest's period, wherever they fall.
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
      yearFraction(...orderedDays(issue, settlement, 'issue', 'settlement'), basisOf(basis)) *
      positive(rate, 'rate') *
      positive(par, 'par value'),
  ]),
];
