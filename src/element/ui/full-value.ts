import { numberInput } from '../../sheet/entries/read-input.js';
import type { Cell } from '../../sheet/types.js';

/** Whether a formula gave the cell its value: its own, or a neighbour's that spills. */
export function isCalculated({ input, value }: Cell): boolean {
  return input ? input[0] === '=' && input !== value : value !== null;
}

/** A number with every digit: as it was entered, or as it was calculated. */
export function fullNumber(cell: Cell, locale: string): string {
  return isCalculated(cell) ? numberInput(cell.value as number, locale) : cell.input;
}

export function errorOf({ value }: Cell): string | undefined {
  return typeof value === 'object' ? value?.message : undefined;
}
