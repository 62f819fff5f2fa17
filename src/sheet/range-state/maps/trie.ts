/**
 * A value for each of 2^bits indexes, as a tree that is never changed. A node is either one value for all of its
 * span, or a list of equal parts of it. Parts that all hold one value are always folded into it, so the same
 * content has the same shape, and two versions are compared by skipping the nodes that they share.
 * A value must not be an array.
 */
export type Trie<T> = T | readonly Trie<T>[];

export type Run<T> = [first: number, last: number, value: T];

const BITS_A_LEVEL = 4;

function isBranch<T>(node: Trie<T>): node is readonly Trie<T>[] {
  return Array.isArray(node);
}

function bitsOfPart(bits: number): number {
  return Math.max(bits - BITS_A_LEVEL, 0);
}

function partOf<T>(node: Trie<T>, place: number): Trie<T> {
  return isBranch(node) ? node[place] : node;
}

function fold<T>(parts: Trie<T>[]): Trie<T> {
  const [first] = parts;
  return !isBranch(first) && parts.every((part) => part === first) ? first : parts;
}

export function valueAt<T>(node: Trie<T>, bits: number, index: number): T {
  while (isBranch(node)) {
    bits = bitsOfPart(bits);
    node = node[index >> bits];
    index &= (1 << bits) - 1;
  }
  return node;
}

/** Gives the indexes from `first` to `last` what `other` has there. They count from the node's start, and may pass its ends. */
export function graft<T>(node: Trie<T>, other: Trie<T>, bits: number, first: number, last: number): Trie<T> {
  const span = 1 << bits;
  if (node === other || (first <= 0 && last >= span - 1)) return other;
  const partBits = bitsOfPart(bits);
  const lastPlace = Math.min(last, span - 1) >> partBits;
  let parts: Trie<T>[] | undefined;
  for (let place = Math.max(first, 0) >> partBits; place <= lastPlace; place++) {
    const start = place << partBits;
    const part = partOf(node, place);
    const grafted = graft(part, partOf(other, place), partBits, first - start, last - start);
    if (grafted === part) continue;
    parts ??= isBranch(node) ? node.slice() : new Array<Trie<T>>(span >> partBits).fill(node);
    parts[place] = grafted;
  }
  return parts ? fold(parts) : node;
}

/** From runs in ascending order that do not overlap. The indexes between them get `gap`. */
export function trieOf<T>(runs: readonly Run<T>[], gap: T, allBits: number): Trie<T> {
  let next = 0;
  const build = (start: number, bits: number): Trie<T> => {
    while (next < runs.length && runs[next][1] < start) next++;
    const end = start + (1 << bits) - 1;
    if (next === runs.length || runs[next][0] > end) return gap;
    if (runs[next][0] <= start && runs[next][1] >= end) return runs[next][2];
    const partBits = bitsOfPart(bits);
    const parts: Trie<T>[] = [];
    for (let first = start; first <= end; first += 1 << partBits) parts.push(build(first, partBits));
    return fold(parts);
  };
  return build(0, allBits);
}

/** The stretches of one value from `first` to `last`, each as long as it can be within them. */
export function runsOf<T>(root: Trie<T>, allBits: number, first: number, last: number): Run<T>[] {
  const runs: Run<T>[] = [];
  let open: Run<T> | undefined;
  const visit = (node: Trie<T>, start: number, bits: number): void => {
    const end = Math.min(start + (1 << bits) - 1, last);
    if (isBranch(node)) {
      const partBits = bitsOfPart(bits);
      for (let place = Math.max(first - start, 0) >> partBits; place <= (end - start) >> partBits; place++)
        visit(node[place], start + (place << partBits), partBits);
    } else if (open && open[2] === node) open[1] = end;
    else runs.push((open = [Math.max(start, first), end, node]));
  };
  if (first <= last) visit(root, 0, allBits);
  return runs;
}

export type Difference<T> = [first: number, last: number, before: T, after: T];

/** The spans in which two tries hold different values, in ascending order. */
export function* differences<T>(
  before: Trie<T>,
  after: Trie<T>,
  bits: number,
  start: number = 0,
): Generator<Difference<T>> {
  if (before === after) return;
  if (!isBranch(before) && !isBranch(after)) return yield [start, start + (1 << bits) - 1, before, after];
  const partBits = bitsOfPart(bits);
  for (let place = 0; place < 1 << (bits - partBits); place++) {
    const was = partOf(before, place);
    const now = partOf(after, place);
    if (was !== now) yield* differences(was, now, partBits, start + (place << partBits));
  }
}

/** How many parts `after` stores that `before` does not hold in the same place. */
export function countUnshared<T>(before: Trie<T>, after: Trie<T>): number {
  if (before === after || !isBranch(after)) return 0;
  return after.reduce<number>(
    (count, part, place) => count + countUnshared(partOf(before, place), part),
    after.length,
  );
}
