// Dyadic decomposition, as in a segment tree: any span of rows is a few blocks whose heights are powers of two, and
// which start at a multiple of their height. Ranges that overlap have most blocks in common, and share their results.

/**
 * The height of the next piece of the rows from `top` to before `end`: the largest aligned block that fits. `minRows`
 * is a power of two. A piece of fewer rows is no block, but the loose rows at either end.
 */
export function pieceHeight(top: number, end: number, minRows: number): number {
  const largestThatFits = 1 << log2(end - top);
  // The lowest bit that is set in `top` is the height of the largest block that starts there.
  const rows = top ? Math.min(top & -top, largestThatFits) : largestThatFits;
  return rows >= minRows ? rows : Math.min(minRows - (top % minRows), end - top);
}

/** Rounded down. */
export function log2(count: number): number {
  return 31 - Math.clz32(count);
}
