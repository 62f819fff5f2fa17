/** Gives a function that gives whole numbers from 0 to just below its argument, the same for the same seed. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % below;
  };
}

export const pick = (random, items) => items[random(items.length)];

const NUMBERS = [
  '0',
  '-1',
  '1.5',
  '255',
  '16384',
  '16385',
  '65536',
  '1048576',
  '1048577',
  '4294967296',
  '1e308',
  'NaN',
  '',
];
const ADDRESSES = [
  'A1',
  'A0',
  'XFD1048576',
  'XFE1',
  'A:A',
  '1:1',
  'A1:XFD1',
  'A1:A1048576',
  'C9:A1',
  'A1 A1',
];
const WORDS = [
  '',
  'constructor',
  '__proto__',
  'true',
  'null',
  "'",
  '\0',
  '\ud800',
  'é😀',
  'x'.repeat(40_000),
];

function splice(text, start, length, replacement) {
  return text.slice(0, start) + replacement + text.slice(start + length);
}

function replaceOne(random, text, pattern, replace) {
  const matches = [...text.matchAll(pattern)];
  if (!matches.length) return text;
  const match = pick(random, matches);
  return splice(text, match.index, match[0].length, replace(match[0], matches));
}

/** Each takes the syntax's own characters. Most keep the text well formed, so that they reach past its first check. */
const MUTATIONS = [
  (random, text, syntax) => splice(text, random(text.length + 1), random(2), pick(random, syntax)),
  (random, text) => splice(text, random(text.length + 1), 1 + random(12), ''),
  (random, text) => {
    const start = random(text.length + 1);
    return splice(
      text,
      start,
      0,
      text.slice(start, start + 1 + random(20)).repeat(pick(random, [1, 2, 300, 5000])),
    );
  },
  (random, text) => replaceOne(random, text, /(?<![a-z])\d+(\.\d+)?/gi, () => pick(random, NUMBERS)),
  (random, text) => replaceOne(random, text, /\b[A-Z]\d+(:[A-Z]\d+)?\b/g, () => pick(random, ADDRESSES)),
  (random, text) => replaceOne(random, text, /(?<=[=:[,]")[^"]*(?=")/g, () => pick(random, WORDS)),
  (random, text) => replaceOne(random, text, /(?<=[=:[,]")[^"]*(?=")/g, (_, all) => pick(random, all)[0]),
  (random, text) => replaceOne(random, text, /[A-Za-z]{2,}/g, (_, all) => pick(random, all)[0]),
  (random, text) =>
    replaceOne(random, text, /<[^<>]*\/>| \w+="[^"]*"|"\w+":[^,[\]{}]*,/g, (item) =>
      item.repeat(2 * random(2)),
    ),
];

export function mutateText(random, text, syntax) {
  for (let count = 1 + random(3); count > 0; count--) text = pick(random, MUTATIONS)(random, text, syntax);
  return text;
}

/** Half of the changes fall near the end, where a zip file has its directory. */
export function mutateBytes(random, original) {
  const bytes = Uint8Array.from(original);
  const place = () =>
    random(2) ? random(bytes.length) : bytes.length - 1 - random(Math.min(bytes.length, 1200));
  for (let count = 1 + random(3); count > 0; count--) {
    const start = place();
    bytes.fill(pick(random, [0, 255, random(256)]), start, start + pick(random, [1, 1, 4]));
  }
  return random(8) ? bytes : bytes.subarray(0, place());
}
