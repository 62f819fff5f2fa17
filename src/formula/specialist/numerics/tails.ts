// Tail probabilities and quantiles of the gamma and beta distributions. On a log scale (log-odds for beta) both
// densities are smooth and log-concave for any parameters. Composite Gauss–Legendre quadrature therefore gives
// either tail directly, with no subtraction from 1, in a time that does not grow with the parameters.
import { integrate } from './quadrature.js';

/** A density on the log scale, described around one point. Distances are from that point. */
export interface LocalDensity {
  logDensity: number;
  /** The derivative of `logDensity`. */
  slope: number;
  /** The change in `logDensity` over a distance; a concave function. */
  change(distance: number): number;
  /** Roughly the distance over which `logDensity` changes by 1. */
  lengthScale: number;
  /** The interval outside which `logDensity` is nearly linear. */
  bend: [from: number, to: number];
}

/** The probabilities below and above a point. Both are stored, since 1 minus the larger would lose precision. */
export interface Tails {
  lower: number;
  upper: number;
}

type TailSide = -1 | 1;

/** The limits of one quadrature panel: its drop in log density, and its width inside the `bend` interval. */
const PANEL_DROP = 6;
const PANEL_WIDTH = 2;
/** Past this change in log density, the rest of the tail is below double precision. */
const NEGLIGIBLE = -38;
/** Enough for panels that grow by 50% each to cross the range of a double. */
const MAX_PANELS = 4000;
const MAX_NEWTON_STEPS = 100;

export function fromLower(probability: number): Tails {
  return { lower: probability, upper: 1 - probability };
}

export function fromUpper(probability: number): Tails {
  return { lower: 1 - probability, upper: probability };
}

/** e^x − 1 − x, without cancellation near 0. */
export function expm1mx(x: number): number {
  if (Math.abs(x) > 0.25) return Math.expm1(x) - x;
  let series = 1;
  for (let term = 13; term > 2; term--) series = 1 + (series * x) / term;
  return (series * x * x) / 2;
}

/** The tail probability on one side of the point, divided by the density at the point. */
function millsRatio({ change, lengthScale, bend }: LocalDensity, side: TailSide): number {
  const density = (distance: number): number => Math.exp(change(distance));
  let [sum, distance, level, width] = [0, 0, 0, 2 * lengthScale];
  for (let panel = 0; panel < MAX_PANELS; panel++) {
    width = Math.min(2 * width, Math.max(PANEL_WIDTH, (bend[0] - distance) / 2, (distance - bend[1]) / 2));
    while (level - change(distance + side * width) > PANEL_DROP) width /= 2;
    sum += side * integrate(density, distance, side * width);
    distance += side * width;
    level = change(distance);
    if (!(level > NEGLIGIBLE)) return sum;
  }
  return NaN;
}

/** The tail that holds at most about half the probability, with its Mills ratio and log probability. */
function smallerTail(local: LocalDensity): { side: TailSide; ratio: number; logarithm: number } {
  const tailOn = (side: TailSide): ReturnType<typeof smallerTail> => {
    const ratio = millsRatio(local, side);
    return { side, ratio, logarithm: local.logDensity + Math.log(ratio) };
  };
  const downhill = tailOn(local.slope > 0 ? -1 : 1);
  return downhill.logarithm > Math.log(0.6) ? tailOn(-downhill.side as TailSide) : downhill;
}

export function tailsOf(local: LocalDensity): Tails {
  const { side, logarithm } = smallerTail(local);
  return (side < 0 ? fromLower : fromUpper)(Math.exp(logarithm));
}

/** Finds the positive point with these tails, by Newton's method on ln(smaller tail) as a function of ln(point). */
export function quantile(
  { lower, upper }: Tails,
  densityAt: (point: number) => LocalDensity,
  start: number,
): number {
  if (!lower || !upper) return lower ? Infinity : 0;
  const side = lower < upper ? -1 : 1;
  const target = Math.log(Math.min(lower, upper));
  let point = start;
  // The curve is concave, so any start converges. But a full step from a flat region could land far out in a
  // steep one, from which convergence is slow.
  let maxStep = 1;
  for (let round = 0; round < MAX_NEWTON_STEPS; round++) {
    const local = densityAt(point);
    const tail = smallerTail(local);
    const logarithm = tail.side === side ? tail.logarithm : Math.log1p(-Math.exp(tail.logarithm));
    const ratio = tail.side === side ? tail.ratio : Math.exp(logarithm - local.logDensity);
    let step = side * (logarithm - target) * ratio;
    if (Math.abs(step) > maxStep) {
      step = Math.sign(step) * maxStep;
      maxStep = Math.min(2 * maxStep, 128);
    }
    const next = Math.min(Math.max(point * Math.exp(step), 2 ** -1022), 2 ** 1022);
    if (next === point && Math.abs(step) > 1e-9) return step < 0 ? 0 : Infinity;
    if (Math.abs(logarithm - target) < 1e-10 || !(Math.abs(step) > 1e-15)) return next;
    point = next;
  }
  return NaN;
}
