// Tail probabilities of the gamma and beta distributions, and their inverses. Against the logarithm of the variable
// (for beta, of its odds) both densities are smooth with one peak, whatever the parameters. So one quadrature gives
// either tail directly, with no subtraction from 1 and in a time that does not grow with the parameters.
import { integrate } from './quadrature.js';

/** A density on the logarithmic scale, as seen from one point. Distances are from that point. */
export interface Outlook {
  /** The logarithm of the density at the point. */
  logDensity: number;
  /** Its slope there. */
  slope: number;
  /** How much the logarithm changes over a distance. It is concave. */
  change(distance: number): number;
  /** About how far one must go for a change of 1. */
  reach: number;
  /** The stretch outside which the logarithm is nearly straight. */
  bend: [from: number, to: number];
}

/** The probabilities below and above a point. Each has its own digits, so the smaller is not 1 less the larger. */
export interface Tails {
  lower: number;
  upper: number;
}

type Side = -1 | 1;

/** What one panel of the quadrature may span: in the logarithm of the density, and in distance within the bend. */
const PANEL_FALL = 6;
const PANEL_WIDTH = 2;
/** A fall in the logarithm past which the rest adds nothing to a double. */
const NEGLIGIBLE = -38;
/** Enough for panels that grow by half to cross the whole range of a double. */
const MAX_PANELS = 4000;
const MAX_NEWTON_STEPS = 100;

export function below(probability: number): Tails {
  return { lower: probability, upper: 1 - probability };
}

export function above(probability: number): Tails {
  return { lower: 1 - probability, upper: probability };
}

/** e^x − 1 − x. */
export function beyondLinear(x: number): number {
  if (Math.abs(x) > 0.25) return Math.expm1(x) - x;
  let series = 1;
  for (let term = 13; term > 2; term--) series = 1 + (series * x) / term;
  return (series * x * x) / 2;
}

/** The probability on one side of the point, over the density at the point. */
function tailRatio({ change, reach, bend }: Outlook, side: Side): number {
  const density = (distance: number): number => Math.exp(change(distance));
  let [sum, distance, level, width] = [0, 0, 0, 2 * reach];
  for (let panel = 0; panel < MAX_PANELS; panel++) {
    width = Math.min(2 * width, Math.max(PANEL_WIDTH, (bend[0] - distance) / 2, (distance - bend[1]) / 2));
    while (level - change(distance + side * width) > PANEL_FALL) width /= 2;
    sum += side * integrate(density, distance, side * width);
    distance += side * width;
    level = change(distance);
    if (!(level > NEGLIGIBLE)) return sum;
  }
  return NaN;
}

/** The side that holds at most about half the probability, with its ratio and its logarithm. */
function smallerTail(outlook: Outlook): { side: Side; ratio: number; logarithm: number } {
  const tailOn = (side: Side): ReturnType<typeof smallerTail> => {
    const ratio = tailRatio(outlook, side);
    return { side, ratio, logarithm: outlook.logDensity + Math.log(ratio) };
  };
  const downhill = tailOn(outlook.slope > 0 ? -1 : 1);
  return downhill.logarithm > Math.log(0.6) ? tailOn(-downhill.side as Side) : downhill;
}

export function tailsOf(outlook: Outlook): Tails {
  const { side, logarithm } = smallerTail(outlook);
  return (side < 0 ? below : above)(Math.exp(logarithm));
}

/**
 * The positive point that has these tails, by Newton's method on the logarithms of the point and of the smaller
 * tail. That curve is concave, so the method converges from any start.
 */
export function pointWith(
  { lower, upper }: Tails,
  outlookAt: (point: number) => Outlook,
  start: number,
): number {
  if (!lower || !upper) return lower ? Infinity : 0;
  const side = lower < upper ? -1 : 1;
  const target = Math.log(Math.min(lower, upper));
  let point = start;
  // A full step from a flat stretch could land far out in a steep one, from which the way back is slow.
  let stride = 1;
  for (let round = 0; round < MAX_NEWTON_STEPS; round++) {
    const outlook = outlookAt(point);
    const tail = smallerTail(outlook);
    const logarithm = tail.side === side ? tail.logarithm : Math.log1p(-Math.exp(tail.logarithm));
    const ratio = tail.side === side ? tail.ratio : Math.exp(logarithm - outlook.logDensity);
    let step = side * (logarithm - target) * ratio;
    if (Math.abs(step) > stride) {
      step = Math.sign(step) * stride;
      stride = Math.min(2 * stride, 128);
    }
    const next = Math.min(Math.max(point * Math.exp(step), 2 ** -1022), 2 ** 1022);
    if (next === point && Math.abs(step) > 1e-9) return step < 0 ? 0 : Infinity;
    if (Math.abs(logarithm - target) < 1e-10 || !(Math.abs(step) > 1e-15)) return next;
    point = next;
  }
  return NaN;
}
