const POLYNOMIAL = 0xedb88320;

const REMAINDERS = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
  return remainder;
});

export class Crc32 {
  #remainder: number = -1;

  get value(): number {
    return ~this.#remainder >>> 0;
  }

  add(bytes: Uint8Array): void {
    let remainder = this.#remainder;
    for (let index = 0; index < bytes.length; index++) {
      remainder = REMAINDERS[(remainder ^ bytes[index]) & 0xff] ^ (remainder >>> 8);
    }
    this.#remainder = remainder;
  }
}
