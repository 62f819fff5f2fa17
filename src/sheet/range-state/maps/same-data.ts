/** Deep equality of plain data. */
export function sameData(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return false;
  const [one, other] = [first, second] as Record<string, unknown>[];
  for (const member in one) if (!sameData(one[member], other[member])) return false;
  return Object.keys(one).length === Object.keys(other).length;
}
