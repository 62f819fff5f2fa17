/** Binary search for the first index that fails, or `length` if none does. All that pass must come first. */
export function partitionPoint(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  while (low < length) {
    const middle = (low + length) >> 1;
    if (passes(middle)) low = middle + 1;
    else length = middle;
  }
  return low;
}
