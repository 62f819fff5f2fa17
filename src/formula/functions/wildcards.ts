import { cached } from '../../format/cache.js';

/** Lower-cases without changing the length, so that positions hold for the original text. */
export function foldCase(text: string): string {
  if (!/[İΣς]/.test(text)) return text.toLowerCase();
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

/** A text indexed by code point: an emoji is one character, though it takes two code units. */
export function charactersOf(text: string): string | string[] {
  return /[\ud800-\udfff]/.test(text) ? [...text] : text;
}

export function hasWildcards(text: string): boolean {
  return /[*?~]/.test(text);
}

/** The characters between two `*` wildcards. `null` is the `?` wildcard. */
type Segment = (string | null)[];

const parsePattern: (pattern: string) => Segment[] = cached((pattern) => {
  const segments: Segment[] = [[]];
  // A tilde makes the next character literal, and is dropped at the end.
  for (const [token, character] of foldCase(pattern).matchAll(/~?(.)/gsu)) {
    if (token === '*') segments.push([]);
    else if (token !== '~') segments.at(-1)!.push(token === '?' ? null : character);
  }
  return segments;
});

/** The case-folded literal substrings that every match contains, once it is padded with `edge` on both sides. */
export function literalsOf(pattern: string, edge: string): string[] {
  const runs = [edge];
  parsePattern(pattern).forEach((segment, index) => {
    if (index) runs.push('');
    for (const character of segment) {
      if (character === null) runs.push('');
      else runs[runs.length - 1] += character;
    }
  });
  runs[runs.length - 1] += edge;
  return runs.filter((run) => run && run !== edge);
}

/** The first match's position, or -1. Each segment takes its earliest fit, so no backtracking is needed. */
function locate(segments: Segment[], text: string, from: number, whole: boolean): number {
  const characters = charactersOf(foldCase(text));
  let start = -1;
  for (const segment of segments) {
    const last = characters.length - segment.length;
    const limit = whole && start < 0 ? Math.min(0, last) : last;
    if (whole && segment === segments.at(-1)) from = Math.max(from, last);
    while (from <= limit && segment.some((wanted, index) => wanted && wanted !== characters[from + index]))
      from++;
    if (from > limit) return -1;
    if (start < 0) start = from;
    from += segment.length;
  }
  return start;
}

/** The zero-based position of the first match of a pattern with `*`, `?` and `~`, ignoring case; or -1. */
export function searchPattern(pattern: string, text: string, from: number): number {
  const isPlain = !hasWildcards(pattern) && typeof charactersOf(text) === 'string';
  if (isPlain) return foldCase(text).indexOf(foldCase(pattern), from);
  return locate(parsePattern(pattern), text, from, false);
}

/** Tests whether a value is text that matches the whole pattern, ignoring case. */
export function matchesPattern(pattern: string): (value: unknown) => boolean {
  const segments = parsePattern(pattern);
  return (value) => typeof value === 'string' && locate(segments, value, 0, true) === 0;
}
