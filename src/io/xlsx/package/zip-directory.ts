// Parses a zip file's central directory. Each record constant holds the byte offsets of the record's fields.

export interface ZipEntry {
  isDeflated: boolean;
  checksum: number;
  /** As the file declares it, which may be untrue. */
  unpackedSize: number;
  packed: Uint8Array;
}

const END_RECORD = { signature: 0x06054b50, directoryStart: 16, length: 22 };
const ZIP64_LOCATOR = { signature: 0x07064b50, endRecordStart: 8, length: 20 };
const ZIP64_END_RECORD = { directoryStart: 48 };
const DIRECTORY_RECORD = {
  signature: 0x02014b50,
  method: 10,
  checksum: 16,
  packedSize: 20,
  unpackedSize: 24,
  nameLength: 28,
  extrasLength: 30,
  commentLength: 32,
  headerStart: 42,
  length: 46,
};
const LOCAL_HEADER = { nameLength: 26, extrasLength: 28, length: 30 };
const EXTRA_HEADER = { dataLength: 2, length: 4 };

const ZIP64_EXTRA_ID = 1;
/** Sentinel in a 32-bit field: the real value is in the zip64 extra field. */
const SEE_ZIP64_EXTRA = 0xffffffff;
const STORED = 0;

/** Reads little-endian numbers. A read out of bounds throws, which terminates every loop below. */
class ByteReader {
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  uint16(offset: number): number {
    return this.#view.getUint16(offset, true);
  }

  uint32(offset: number): number {
    return this.#view.getUint32(offset, true);
  }

  uint64(offset: number): number {
    return Number(this.#view.getBigUint64(offset, true));
  }
}

function findDirectory(reader: ByteReader, fileLength: number): number {
  // A comment of any length may follow the end record.
  let end = fileLength - END_RECORD.length;
  while (reader.uint32(end) !== END_RECORD.signature) end--;
  const locator = end - ZIP64_LOCATOR.length;
  if (locator < 0 || reader.uint32(locator) !== ZIP64_LOCATOR.signature) {
    return reader.uint32(end + END_RECORD.directoryStart);
  }
  const zip64End = reader.uint64(locator + ZIP64_LOCATOR.endRecordStart);
  return reader.uint64(zip64End + ZIP64_END_RECORD.directoryStart);
}

/** Where the values of the zip64 extra field start, among the extra fields from `start` to `end`. */
function findZip64Values(reader: ByteReader, start: number, end: number): number {
  let extra = start;
  while (extra < end && reader.uint16(extra) !== ZIP64_EXTRA_ID) {
    extra += EXTRA_HEADER.length + reader.uint16(extra + EXTRA_HEADER.dataLength);
  }
  return extra + EXTRA_HEADER.length;
}

function readEntry(bytes: Uint8Array, reader: ByteReader, record: number, zip64Values: number): ZipEntry {
  let nextValue = zip64Values;
  const readSize = (field: number): number => {
    const size = reader.uint32(record + field);
    if (size !== SEE_ZIP64_EXTRA) return size;
    const wideSize = reader.uint64(nextValue);
    nextValue += BigUint64Array.BYTES_PER_ELEMENT;
    return wideSize;
  };
  // The zip64 extra field lists its values in this order.
  const unpackedSize = readSize(DIRECTORY_RECORD.unpackedSize);
  const packedSize = readSize(DIRECTORY_RECORD.packedSize);
  const header = readSize(DIRECTORY_RECORD.headerStart);
  const start =
    header +
    LOCAL_HEADER.length +
    reader.uint16(header + LOCAL_HEADER.nameLength) +
    reader.uint16(header + LOCAL_HEADER.extrasLength);
  return {
    isDeflated: reader.uint16(record + DIRECTORY_RECORD.method) !== STORED,
    checksum: reader.uint32(record + DIRECTORY_RECORD.checksum),
    unpackedSize,
    packed: bytes.subarray(start, start + packedSize),
  };
}

/** Normalizes a path: case is ignored, and some writers use backslashes or a leading slash. */
export function pathKey(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** The entries by `pathKey`. Throws a `RangeError` if the directory points outside the file. */
export function readDirectory(bytes: Uint8Array): Map<string, ZipEntry> {
  const reader = new ByteReader(bytes);
  const decoder = new TextDecoder();
  const entries = new Map<string, ZipEntry>();
  let record = findDirectory(reader, bytes.length);
  while (reader.uint32(record) === DIRECTORY_RECORD.signature) {
    const nameStart = record + DIRECTORY_RECORD.length;
    const nameEnd = nameStart + reader.uint16(record + DIRECTORY_RECORD.nameLength);
    const extrasEnd = nameEnd + reader.uint16(record + DIRECTORY_RECORD.extrasLength);
    const path = decoder.decode(bytes.subarray(nameStart, nameEnd));
    entries.set(pathKey(path), readEntry(bytes, reader, record, findZip64Values(reader, nameEnd, extrasEnd)));
    record = extrasEnd + reader.uint16(record + DIRECTORY_RECORD.commentLength);
  }
  return entries;
}
