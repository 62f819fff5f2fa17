/** The text that is painted for a number. */
export interface Shown {
  display: string;
  /** Whether it leaves some of the value out. */
  rounded: boolean;
}

export function differs(shown: number | undefined, value: number): boolean {
  return shown !== value && shown?.toPrecision(15) !== value.toPrecision(15);
}
