/**
 * A persistent trie over 2^bits indexes. A node is one value for its whole span, or an array of children, so a value
 * must not be an array. Uniform branches always collapse, so equal content has an equal tree. Bounds are inclusive.
 */
export type Trie<T> = T | readonly Trie<T>[];

export type Run<T> = [first: number, last: number, value: T];

const BITS_PER_LEVEL = 4;

function isBranch<T>(node: Trie<T>): node is readonly Trie<T>[] {
  return Array.isArray(node);
}

function bitsOfChild(bits: number): number {
  return Math.max(bits - BITS_PER_LEVEL, 0);
}

function childOf<T>(node: Trie<T>, slot: number): Trie<T> {
  return isBranch(node) ? node[slot] : node;
}

function collapse<T>(children: Trie<T>[]): Trie<T> {
  const [first] = children;
  return !isBranch(first) && children.every((child) => child === first) ? first : children;
}

export function valueAt<T>(node: Trie<T>, bits: number, index: number): T {
  while (isBranch(node)) {
    bits = bitsOfChild(bits);
    node = node[index >> bits];
    index &= (1 << bits) - 1;
  }
  return node;
}

/** Copies `first` to `last` from `other`. The bounds are relative to the node's start, and may exceed its span. */
export function graft<T>(node: Trie<T>, other: Trie<T>, bits: number, first: number, last: number): Trie<T> {
  const span = 1 << bits;
  if (node === other || (first <= 0 && last >= span - 1)) return other;
  const childBits = bitsOfChild(bits);
  const lastSlot = Math.min(last, span - 1) >> childBits;
  let children: Trie<T>[] | undefined;
  for (let slot = Math.max(first, 0) >> childBits; slot <= lastSlot; slot++) {
    const start = slot << childBits;
    const child = childOf(node, slot);
    const grafted = graft(child, childOf(other, slot), childBits, first - start, last - start);
    if (grafted === child) continue;
    children ??= isBranch(node) ? node.slice() : new Array<Trie<T>>(span >> childBits).fill(node);
    children[slot] = grafted;
  }
  return children ? collapse(children) : node;
}

/** Builds a trie from ascending, disjoint runs. The indexes between them get `gap`. */
export function trieOf<T>(runs: readonly Run<T>[], gap: T, allBits: number): Trie<T> {
  let next = 0;
  const build = (start: number, bits: number): Trie<T> => {
    while (next < runs.length && runs[next][1] < start) next++;
    const end = start + (1 << bits) - 1;
    if (next === runs.length || runs[next][0] > end) return gap;
    if (runs[next][0] <= start && runs[next][1] >= end) return runs[next][2];
    const childBits = bitsOfChild(bits);
    const children: Trie<T>[] = [];
    for (let first = start; first <= end; first += 1 << childBits) children.push(build(first, childBits));
    return collapse(children);
  };
  return build(0, allBits);
}

/** The maximal runs of one value, clipped to `first` and `last`. */
export function runsOf<T>(root: Trie<T>, allBits: number, first: number, last: number): Run<T>[] {
  const runs: Run<T>[] = [];
  let open: Run<T> | undefined;
  const visit = (node: Trie<T>, start: number, bits: number): void => {
    const end = Math.min(start + (1 << bits) - 1, last);
    if (isBranch(node)) {
      const childBits = bitsOfChild(bits);
      for (let slot = Math.max(first - start, 0) >> childBits; slot <= (end - start) >> childBits; slot++)
        visit(node[slot], start + (slot << childBits), childBits);
    } else if (open && open[2] === node) open[1] = end;
    else runs.push((open = [Math.max(start, first), end, node]));
  };
  if (first <= last) visit(root, 0, allBits);
  return runs;
}

export type Difference<T> = [first: number, last: number, before: T, after: T];

/** The spans in which two tries differ, ascending. Shared nodes are skipped. */
export function* differences<T>(
  before: Trie<T>,
  after: Trie<T>,
  bits: number,
  start: number = 0,
): Generator<Difference<T>> {
  if (before === after) return;
  if (!isBranch(before) && !isBranch(after)) return yield [start, start + (1 << bits) - 1, before, after];
  const childBits = bitsOfChild(bits);
  for (let slot = 0; slot < 1 << (bits - childBits); slot++) {
    const was = childOf(before, slot);
    const now = childOf(after, slot);
    if (was !== now) yield* differences(was, now, childBits, start + (slot << childBits));
  }
}

/** The count of child slots in the branches that `after` does not share with `before`. */
export function countUnshared<T>(before: Trie<T>, after: Trie<T>): number {
  if (before === after || !isBranch(after)) return 0;
  return after.reduce<number>(
    (count, child, slot) => count + countUnshared(childOf(before, slot), child),
    after.length,
  );
}
