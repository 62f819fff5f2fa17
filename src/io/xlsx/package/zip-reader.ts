import { Inflate } from 'fflate';
import { MAX_FILE_BYTES } from '../../../formula/limits.js';
import { checkFileSize, checkLimit } from '../../check-limit.js';
import type { SlicedWork } from '../../slices.js';
import { Crc32 } from './crc32.js';
import { damaged } from './damaged.js';
import { pathKey, readDirectory, type ZipEntry } from './zip-directory.js';

/** Deflate expands at most about a thousandfold, so this bounds what one step can allocate. */
const STEP_BYTES = 16_384;

function isZip(bytes: Uint8Array): boolean {
  return String.fromCharCode(bytes[0], bytes[1]) === 'PK';
}

/** XML in UTF-16 must begin with a byte-order mark. */
function encodingOf(firstByte: number): string {
  if (firstByte === 0xff) return 'utf-16le';
  return firstByte === 0xfe ? 'utf-16be' : 'utf-8';
}

/** Unpacks parts on demand. fflate only inflates: its own reader trusts declared sizes and skips checksums. */
export class ZipReader {
  readonly #entries: Map<string, ZipEntry>;
  readonly #declaredBytes: number = 0;
  #unpackedBytes: number = 0;

  constructor(bytes: Uint8Array) {
    checkFileSize(bytes.length);
    if (!isZip(bytes)) {
      throw new Error(
        'This is not an xlsx file. If it is xls or has a password, save it as xlsx without one.',
      );
    }
    try {
      this.#entries = readDirectory(bytes);
    } catch {
      throw damaged('it is cut short, or its list of contents is unreadable');
    }
    for (const { unpackedSize } of this.#entries.values()) this.#declaredBytes += unpackedSize;
    checkLimit('The unpacked file', this.#declaredBytes, MAX_FILE_BYTES, 'bytes');
  }

  get progress(): number {
    return Math.min(this.#unpackedBytes / (this.#declaredBytes || 1), 1);
  }

  /** In lower case. */
  get paths(): string[] {
    return [...this.#entries.keys()];
  }

  has(path: string): boolean {
    return this.#entries.has(pathKey(path));
  }

  *text(path: string): SlicedWork<string> {
    const entry = this.#entries.get(pathKey(path));
    if (!entry) throw damaged(`${path} is missing`);
    const checksum = new Crc32();
    let decoder: TextDecoder | undefined;
    let text = '';
    let size = 0;
    yield* this.#unpack(path, entry, (chunk) => {
      size += chunk.length;
      // An oversized part fails anyway. Unpacking goes on only to choose the error.
      if (!chunk.length || size > entry.unpackedSize) return;
      checksum.add(chunk);
      decoder ??= new TextDecoder(encodingOf(chunk[0]));
      text += decoder.decode(chunk, { stream: true });
    });
    if (size !== entry.unpackedSize || checksum.value !== entry.checksum) {
      throw damaged(`${path} fails its checksum`);
    }
    return text;
  }

  *#unpack(
    path: string,
    { isDeflated, packed }: ZipEntry,
    receive: (chunk: Uint8Array) => void,
  ): SlicedWork<void> {
    const pass = (chunk: Uint8Array): void => {
      this.#unpackedBytes += chunk.length;
      receive(chunk);
    };
    const inflate = new Inflate(pass);
    for (let start = 0; start < packed.length; start += STEP_BYTES) {
      const step = packed.subarray(start, start + STEP_BYTES);
      const isLast = start + STEP_BYTES >= packed.length;
      try {
        if (isDeflated) inflate.push(step, isLast);
        else pass(step);
      } catch {
        throw damaged(`${path} cannot be unpacked`);
      }
      checkLimit('The unpacked file', this.#unpackedBytes, MAX_FILE_BYTES, 'bytes');
      yield 0;
    }
  }
}
