/** (1 + rate) ^ periods, corrected for the digits of the rate that adding 1 rounds away. */
export function growth(rate: number, periods: number): number {
  const base = 1 + rate;
  const rough = base ** periods;
  // At a base of 0, or past the range of a double, there is nothing to correct.
  return rough * Math.exp((periods * (rate - (base - 1))) / base) || rough;
}

/** The future value of a payment of 1 at the end of each period. */
export function annuity(rate: number, periods: number): number {
  if (!rate) return periods;
  const gain = growth(rate, periods) - 1;
  return (rate > -1 && Math.abs(gain) < 0.5 ? Math.expm1(periods * Math.log1p(rate)) : gain) / rate;
}
