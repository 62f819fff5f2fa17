import { checkFileSize } from './check-limit.js';
import { legacyEncodingsOf } from './legacy-encodings.js';

const UTF8_BOM = [0xef, 0xbb, 0xbf];

/** Detects UTF-16 by its byte-order mark or, without one, by the zero bytes of its ASCII characters. */
function detectUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const start = bytes.subarray(0, 1000);
  start.forEach((byte, index) => (zeros[index % 2] += +!byte));
  const mark = bytes[0] * 256 + bytes[1];
  if (mark === 0xfffe || zeros[1] > zeros[0] + start.length / 8) return 'utf-16le';
  if (mark === 0xfeff || zeros[0] > zeros[1] + start.length / 8) return 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
    return encoding === 'utf-8'
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

export interface EncodingHints {
  /** Chosen by the caller. A file that is not valid in this encoding is rejected. */
  encoding?: string;
  /** Declared by a server, which may be wrong. */
  charset?: string;
  /** Picks the legacy encoding to try when the file is not Unicode. */
  locale?: string;
}

function isLabel(label: string): boolean {
  try {
    return !!new TextDecoder(label);
  } catch {
    return false;
  }
}

function decodeAsDeclared(bytes: Uint8Array, charset: string): string | undefined {
  if (!isLabel(charset)) return undefined;
  // Many servers call every file Latin-1, and a byte-order mark overrules any declaration.
  const isDoubtful =
    new TextDecoder(charset).encoding === 'windows-1252' ||
    UTF8_BOM.every((byte, index) => bytes[index] === byte);
  return (isDoubtful ? decode(bytes, 'utf-8') : undefined) ?? decode(bytes, charset);
}

function decodeByGuess(bytes: Uint8Array, locale: string, warnings: string[]): string {
  // Other encodings hardly ever spell valid UTF-8 by chance, so more good letters than bad mean damaged UTF-8.
  const lenient = new TextDecoder().decode(bytes);
  const isDamaged = lenient.split(/[\x80-\ufffc]/, 1000).length > lenient.split('\ufffd', 1000).length;
  for (const encoding of isDamaged ? [] : legacyEncodingsOf(locale)) {
    const text = decode(bytes, encoding);
    if (text === undefined) continue;
    warnings.push(`The file is not valid UTF-8 and was read as ${encoding}, so some letters may be wrong.`);
    return text;
  }
  warnings.push('The file is not valid UTF-8, so some letters may be wrong.');
  return lenient;
}

function decodeBytes(bytes: Uint8Array, warnings: string[], hints: EncodingHints): string {
  const { encoding = detectUtf16(bytes), charset, locale = 'en-US' } = hints;
  if (encoding) {
    const text = decode(bytes, encoding);
    if (text === undefined)
      throw new Error(`The file is not valid ${encoding} text. Save it again as UTF-8.`);
    return text;
  }
  const declared = charset ? decodeAsDeclared(bytes, charset) : undefined;
  return declared ?? decode(bytes, 'utf-8') ?? decodeByGuess(bytes, locale, warnings);
}

function checkNotBinary(text: string): void {
  const start = text.slice(0, 8000);
  // eslint-disable-next-line no-control-regex -- the control characters that text files do not use
  if (/^%PDF-|\0/.test(start) || start.split(/[\x01-\x08\x0e-\x19]/).length > start.length / 20 + 2) {
    throw new Error(
      'The file holds binary data, not text. Save it as CSV in UTF-8, or as xlsx without a password.',
    );
  }
}

/** The text of a file, without its byte-order mark. A guess at the encoding is added to `warnings`. */
export function decodeText(data: string | Uint8Array, warnings: string[], hints: EncodingHints = {}): string {
  checkFileSize(data.length);
  const text = typeof data === 'string' ? data : decodeBytes(data, warnings, hints);
  if (typeof data !== 'string') checkNotBinary(text);
  return text.replace(/^\ufeff+/, '');
}
