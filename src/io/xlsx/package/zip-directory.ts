// The list of contents at the end of a zip file. Each record is described by the offsets of its fields.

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
/** In a field of 32 bits, this says that the value is in the zip64 extra field. */
const SEE_ZIP64_EXTRA = 0xffffffff;
const STORED = 0;

/** Little-endian numbers. A read outside the bytes throws, which ends every search below. */
class Fields {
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

function findDirectory(fields: Fields, fileLength: number): number {
  // A comment of any length may follow the end record.
  let end = fileLength - END_RECORD.length;
  while (fields.uint32(end) !== END_RECORD.signature) end--;
  const locator = end - ZIP64_LOCATOR.length;
  if (locator < 0 || fields.uint32(locator) !== ZIP64_LOCATOR.signature) {
    return fields.uint32(end + END_RECORD.directoryStart);
  }
  const zip64End = fields.uint64(locator + ZIP64_LOCATOR.endRecordStart);
  return fields.uint64(zip64End + ZIP64_END_RECORD.directoryStart);
}

/** Where the values of the zip64 extra field start, among the extra fields from `start` to `end`. */
function findZip64Values(fields: Fields, start: number, end: number): number {
  let extra = start;
  while (extra < end && fields.uint16(extra) !== ZIP64_EXTRA_ID) {
    extra += EXTRA_HEADER.length + fields.uint16(extra + EXTRA_HEADER.dataLength);
  }
  return extra + EXTRA_HEADER.length;
}

function readEntry(bytes: Uint8Array, fields: Fields, record: number, zip64Values: number): ZipEntry {
  let nextValue = zip64Values;
  const readSize = (field: number): number => {
    const size = fields.uint32(record + field);
    if (size !== SEE_ZIP64_EXTRA) return size;
    const wideSize = fields.uint64(nextValue);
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
    fields.uint16(header + LOCAL_HEADER.nameLength) +
    fields.uint16(header + LOCAL_HEADER.extrasLength);
  return {
    isDeflated: fields.uint16(record + DIRECTORY_RECORD.method) !== STORED,
    checksum: fields.uint32(record + DIRECTORY_RECORD.checksum),
    unpackedSize,
    packed: bytes.subarray(start, start + packedSize),
  };
}

/** Paths are compared without regard to case, and some writers use backslashes or begin with a slash. */
export function pathKey(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** The entries by `pathKey`. Throws a `RangeError` if the directory points outside the file. */
export function readDirectory(bytes: Uint8Array): Map<string, ZipEntry> {
  const fields = new Fields(bytes);
  const decoder = new TextDecoder();
  const entries = new Map<string, ZipEntry>();
  let record = findDirectory(fields, bytes.length);
  while (fields.uint32(record) === DIRECTORY_RECORD.signature) {
    const nameStart = record + DIRECTORY_RECORD.length;
    const nameEnd = nameStart + fields.uint16(record + DIRECTORY_RECORD.nameLength);
    const extrasEnd = nameEnd + fields.uint16(record + DIRECTORY_RECORD.extrasLength);
    const path = decoder.decode(bytes.subarray(nameStart, nameEnd));
    entries.set(pathKey(path), readEntry(bytes, fields, record, findZip64Values(fields, nameEnd, extrasEnd)));
    record = extrasEnd + fields.uint16(record + DIRECTORY_RECORD.commentLength);
  }
  return entries;
}
