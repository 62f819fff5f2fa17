import { partitionPoint } from '../../../formula/partition-point.js';

export type SizeRun = readonly [first: number, last: number, pixels: number];
export type LineSpan = readonly [first: number, last: number];

/** The size in pixels of every row, or of every column, run-length encoded. */
export class LineSizes {
  /** For each run: its first line, the size of its lines, and its distance from line 0. */
  #firsts: number[] = [0];
  #sizes: number[] = [0];
  #offsets: number[] = [0];
  /** Temporary sizes of single lines, which override their run's. Oldest first. */
  readonly #exceptions = new Map<number, number>();
  /** Lazy prefix sums: the exceptions' lines in ascending order, and the pixels added before each. */
  #sums?: { lines: number[]; added: number[] };

  get exceptions(): ReadonlyMap<number, number> {
    return this.#exceptions;
  }

  /** `runs` must cover every line. Both lists ascend. */
  setRuns(runs: readonly SizeRun[], hidden: readonly LineSpan[]): void {
    this.#firsts = [0];
    this.#sizes = [0];
    this.#offsets = [0];
    this.#sums = undefined;
    let next = 0;
    for (const [first, last, pixels] of runs) {
      for (let line = first; line <= last;) {
        while (next < hidden.length && hidden[next][1] < line) next++;
        const span = hidden.at(next);
        const isHidden = !!span && span[0] <= line;
        this.#append(line, isHidden ? 0 : pixels);
        line = !span ? Infinity : isHidden ? span[1] + 1 : span[0];
      }
    }
  }

  /** Undefined `pixels` removes the exception. Returns whether anything changed. */
  setException(line: number, pixels: number | undefined): boolean {
    if (this.#exceptions.get(line) === pixels) return false;
    this.#exceptions.delete(line);
    if (pixels !== undefined) this.#exceptions.set(line, pixels);
    this.#sums = undefined;
    return true;
  }

  /** The distance from line 0. */
  offset(line: number): number {
    const run = this.#runOf(line);
    const offset = this.#offsets[run] + (line - this.#firsts[run]) * this.#sizes[run];
    return this.#exceptions.size ? offset + this.#addedBefore(line) : offset;
  }

  #addedBefore(line: number): number {
    const { lines, added } = (this.#sums ??= this.#sum());
    return added[partitionPoint(lines.length, (index) => lines[index] < line)];
  }

  #runOf(line: number): number {
    const firsts = this.#firsts;
    return firsts.length > 1 ? partitionPoint(firsts.length - 1, (index) => firsts[index + 1] <= line) : 0;
  }

  #append(line: number, pixels: number): void {
    const open = this.#firsts.length - 1;
    if (line === this.#firsts[open]) this.#sizes[open] = pixels;
    if (pixels === this.#sizes[open]) return;
    this.#offsets.push(this.#offsets[open] + (line - this.#firsts[open]) * this.#sizes[open]);
    this.#firsts.push(line);
    this.#sizes.push(pixels);
  }

  #sum(): { lines: number[]; added: number[] } {
    const lines = [...this.#exceptions.keys()].sort((first, second) => first - second);
    const added = [0];
    for (const line of lines) {
      const usual = this.#sizes[this.#runOf(line)];
      // A hidden line stays hidden.
      added.push(added.at(-1)! + (usual && this.#exceptions.get(line)! - usual));
    }
    return { lines, added };
  }
}
