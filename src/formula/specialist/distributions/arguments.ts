import { ensure, within } from '../toolkit.js';

/** Excel's limit. */
const MAX_DEGREES = 1e10;

export function degreesOf(degrees: number): number {
  return within(Math.trunc(degrees), 1, MAX_DEGREES, 'degrees of freedom');
}

export function checkProbability(probability: number): number {
  return within(probability, 0, 1, 'probability');
}

export function checkOpenProbability(probability: number, name: string = 'probability'): number {
  ensure(probability > 0 && probability < 1, `The ${name} must be above 0 and below 1.`);
  return probability;
}
