import { areaRead } from '../../../formula/evaluation/references/cell-references.js';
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
  /** The least index that it is known to reach, of the nodes that have no component yet. */
  reaches: number;
  readonly edges: Iterator<FormulaCell, void>;
  component: FormulaCell[] | undefined;
}

/**
 * Finds the formulas that all lead to one another through the cells that their texts name, by Tarjan's method. That
 * does not depend on which of them was calculated first. It holds for one recalculation.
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
      const node: Node = { cell, index, reaches: index, edges: this.#edgesOf(cell), component: undefined };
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
        else if (!known.component) node.reaches = Math.min(node.reaches, known.index);
        continue;
      }
      path.pop();
      if (node.reaches < node.index) {
        path.at(-1)!.reaches = Math.min(path.at(-1)!.reaches, node.reaches);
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
      const area = areaRead(precedent, formula, row, chunk.column);
      for (const read of store.chunksIn(area)) {
        // If one formula of a loop was marked, so were all, and that copied their chunks.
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
