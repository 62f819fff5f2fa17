/** Whether two pieces of plain data are equal. Checked values have their members in one order, so their JSON tells. */
export function sameData(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  return (
    typeof first === 'object' &&
    typeof second === 'object' &&
    JSON.stringify(first) === JSON.stringify(second)
  );
}
