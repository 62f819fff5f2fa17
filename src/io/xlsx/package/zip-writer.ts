import { Zip, ZipDeflate } from 'fflate';
import type { SlicedWork } from '../../slices.js';

const STEP_BYTES = 262_144;
/** Higher levels take much longer and save little. */
const COMPRESSION_LEVEL = 4;
/** Fixed, as in Excel, so that equal workbooks give identical files. */
const MODIFIED_DATE = '1980-06-01';

/** Collects parts synchronously, and compresses them later in steps. */
export class ZipWriter {
  readonly #parts: Map<string, Uint8Array[]> = new Map();

  /** Takes the part in pieces, so that no one string has to hold all of it. */
  add(path: string, pieces: Iterable<string>): void {
    const encoder = new TextEncoder();
    const steps: Uint8Array[] = [];
    let pending = '';
    for (const piece of pieces) {
      pending += piece;
      if (pending.length < STEP_BYTES) continue;
      steps.push(encoder.encode(pending));
      pending = '';
    }
    this.#parts.set(path, [...steps, encoder.encode(pending)]);
  }

  /** Returns the file in chunks. `firstPath` goes first, for programs that detect a file's type from its start. */
  *pack(firstPath: string): SlicedWork<Uint8Array[]> {
    const chunks: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
    });
    for (const path of new Set([firstPath, ...this.#parts.keys()])) {
      const steps = this.#parts.get(path)!;
      const file = new ZipDeflate(path, { level: COMPRESSION_LEVEL });
      file.mtime = MODIFIED_DATE;
      zip.add(file);
      for (const step of steps) {
        file.push(step, step === steps.at(-1));
        yield 0;
      }
    }
    zip.end();
    return chunks;
  }
}
