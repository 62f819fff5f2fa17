import { countLeading } from '../../../formula/count-leading.js';

export type SizeRun = readonly [first: number, last: number, pixels: number];
export type Span = readonly [first: number, last: number];

/** The pixels of every row, or of every column. A stretch of one size is stored once, however long it is. */
export class LineSizes {
  /** For each stretch: its first line, the size of its lines, and the distance from line 0. */
  #firsts: number[] = [0];
  #sizes: number[] = [0];
  #offsets: number[] = [0];
  /** The few lines that differ from their stretch for now, oldest first. */
  readonly #exceptions = new Map<number, number>();
  /** Those lines in ascending order, and what they add before each. It is made when it is needed. */
  #sums?: { lines: number[]; added: number[] };

  get exceptions(): ReadonlyMap<number, number> {
    return this.#exceptions;
  }

  /** `runs` cover every line. Both lists ascend. */
  setRuns(runs: readonly SizeRun[], hidden: readonly Span[]): void {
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

  /** Gives one line a size of its own, or takes it back. Returns whether that is a change. */
  setException(line: number, pixels: number | undefined): boolean {
    if (this.#exceptions.get(line) === pixels) return false;
    this.#exceptions.delete(line);
    if (pixels !== undefined) this.#exceptions.set(line, pixels);
    this.#sums = undefined;
    return true;
  }

  /** The distance from the start of line 0 to the start of another. */
  offset(line: number): number {
    const stretch = this.#stretchOf(line);
    const offset = this.#offsets[stretch] + (line - this.#firsts[stretch]) * this.#sizes[stretch];
    return this.#exceptions.size ? offset + this.#addedBefore(line) : offset;
  }

  #addedBefore(line: number): number {
    const { lines, added } = (this.#sums ??= this.#sum());
    return added[countLeading(lines.length, (place) => lines[place] < line)];
  }

  #stretchOf(line: number): number {
    const firsts = this.#firsts;
    return firsts.length > 1 ? countLeading(firsts.length - 1, (place) => firsts[place + 1] <= line) : 0;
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
      const usual = this.#sizes[this.#stretchOf(line)];
      // A hidden line stays hidden.
      added.push(added.at(-1)! + (usual && this.#exceptions.get(line)! - usual));
    }
    return { lines, added };
  }
}
