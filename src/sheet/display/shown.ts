/** The text that is painted for a number. */
export interface Shown {
  display: string;
  /** Whether it leaves some of the value out. */
  rounded: boolean;
}

/** Numbers that differ by this share cannot agree in 15 digits. */
const PLAINLY_APART = 1e-13;

export function differs(shown: number | undefined, value: number): boolean {
  if (shown === value) return false;
  if (shown === undefined || Math.abs(shown - value) > Math.abs(value) * PLAINLY_APART) return true;
  return shown.toPrecision(15) !== value.toPrecision(15);
}
