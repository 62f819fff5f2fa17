// Dyadic decomposition, as in a segment tree: any span of rows is a few blocks whose heights are powers of two, and
// which start at a multiple of their height. Ranges that overlap have most blocks in common, and share their results.

/**
 * Visits the rows from `top` to before `end`, in the largest aligned blocks that fit. `minRows` is a power of two. A
 * piece of fewer rows is no block, but the loose rows at either end.
 */
export function eachBlock(
  top: number,
  end: number,
  minRows: number,
  visit: (top: number, rows: number) => void,
): void {
  for (let rows; top < end; top += rows) {
    const largestAligned = top & -top || Infinity;
    const largestThatFits = 1 << log2(end - top);
    rows = Math.min(largestAligned, largestThatFits);
    if (rows < minRows) rows = Math.min(minRows - (top % minRows), end - top);
    visit(top, rows);
  }
}

/** Rounded down. */
export function log2(count: number): number {
  return 31 - Math.clz32(count);
}
