/** The text that is painted for a number. */
export interface FitResult {
  display: string;
  /** Whether `display` omits some of the value. */
  rounded: boolean;
}

/** Numbers further apart than this cannot agree in 15 digits. */
const RELATIVE_TOLERANCE = 1e-13;

export function isRounded(shown: number | undefined, value: number): boolean {
  if (shown === value) return false;
  if (shown === undefined || Math.abs(shown - value) > Math.abs(value) * RELATIVE_TOLERANCE) return true;
  return shown.toPrecision(15) !== value.toPrecision(15);
}
