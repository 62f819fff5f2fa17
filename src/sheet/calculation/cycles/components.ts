import { precedentArea } from '../../../formula/evaluation/references/cell-references.js';
import { CHUNK_SIZE, OFFSET_MASK } from '../../storage/memory.js';
import { firstOffset, lastOffset } from '../../storage/store.js';
import { type FormulaCell, idOf } from '../running/formula-cell.js';
import type { TrackedReader } from '../running/running-formula.js';

/** The offset of a node that stands for all the formulas of its chunk, so that a long range is few edges. */
const WHOLE_CHUNK = 0.5;

interface Node {
  readonly cell: FormulaCell;
  /** In the order of discovery. */
  readonly index: number;
  /** Tarjan's low-link: the lowest index that the node reaches, among the nodes that have no component yet. */
  lowLink: number;
  readonly edges: Iterator<FormulaCell, void>;
  component: FormulaCell[] | undefined;
}

/**
 * Finds strongly connected components by Tarjan's algorithm, over the references in the formulas' texts. So a cycle
 * has the same members whichever was calculated first. An instance is valid for one recalculation.
 */
export class Components {
  readonly #sheetById: (id: number) => TrackedReader;
  readonly #nodes = new Map<number, Node>();

  constructor(sheetById: (id: number) => TrackedReader) {
    this.#sheetById = sheetById;
  }

  of(cell: FormulaCell): readonly FormulaCell[] {
    return (this.#nodes.get(idOf(cell)) ?? this.#search(cell)).component!;
  }

  #search(start: FormulaCell): Node {
    const path: Node[] = [];
    const open: Node[] = [];
    const enter = (cell: FormulaCell): Node => {
      const index = this.#nodes.size;
      const node: Node = { cell, index, lowLink: index, edges: this.#edgesOf(cell), component: undefined };
      this.#nodes.set(idOf(cell), node);
      path.push(node);
      open.push(node);
      return node;
    };
    const first = enter(start);
    for (let node; (node = path.at(-1));) {
      const edge = node.edges.next();
      if (!edge.done) {
        const known = this.#nodes.get(idOf(edge.value));
        if (!known) enter(edge.value);
        else if (!known.component) node.lowLink = Math.min(node.lowLink, known.index);
        continue;
      }
      path.pop();
      if (node.lowLink < node.index) {
        path.at(-1)!.lowLink = Math.min(path.at(-1)!.lowLink, node.lowLink);
        continue;
      }
      const members = open.splice(open.lastIndexOf(node));
      const component = members.map(({ cell }) => cell).filter(({ offset }) => offset !== WHOLE_CHUNK);
      for (const member of members) member.component = component;
    }
    return first;
  }

  *#edgesOf({ sheet, chunk, offset }: FormulaCell): Generator<FormulaCell, void> {
    if (offset === WHOLE_CHUNK) return yield* formulasIn({ sheet, chunk, offset: 0 }, OFFSET_MASK);
    const row = chunk.top + offset;
    const formula = chunk.formula(offset)!;
    const { precedents } = sheet.tracked.programs.get(formula, row, chunk.column);
    for (const precedent of precedents) {
      const target = this.#sheetById(precedent.sheet);
      const { store } = target.tracked;
      const area = precedentArea(precedent, formula, row, chunk.column);
      for (const read of store.chunksIn(area)) {
        // If one formula of a cycle was marked dirty, so were all, and marking made their chunks writable.
        if (!read.sources || !store.isWritable(read)) continue;
        const first = firstOffset(read, area);
        const last = lastOffset(read, area);
        if (last - first + 1 === CHUNK_SIZE) yield { sheet: target, chunk: read, offset: WHOLE_CHUNK };
        else yield* formulasIn({ sheet: target, chunk: read, offset: first }, last);
      }
    }
  }
}

function* formulasIn({ sheet, chunk, offset }: FormulaCell, last: number): Generator<FormulaCell, void> {
  for (; offset <= last; offset++) if (chunk.formula(offset)) yield { sheet, chunk, offset };
}
