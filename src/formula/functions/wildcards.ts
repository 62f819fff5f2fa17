import { cached } from '../../format/cache.js';

/** Lower case that keeps every character in its place, so that positions hold for the original text. */
export function foldCase(text: string): string {
  if (!/[İΣς]/.test(text)) return text.toLowerCase();
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

/** A text's characters by position: an emoji is one, though it takes two code units. */
export function charactersOf(text: string): string | string[] {
  return /[\ud800-\udfff]/.test(text) ? [...text] : text;
}

export function hasWildcards(text: string): boolean {
  return /[*?~]/.test(text);
}

/** What stands between two stars; `null` is any one character. */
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

/** The stretches of literal characters, folded, that every match must hold once it has `edge` on either side. */
export function literalRunsOf(pattern: string, edge: string): string[] {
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

/**
 * Where the pattern first occurs, or -1. Each segment takes the first place that fits, which leaves the most
 * room for the rest, so nothing is ever tried again.
 */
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

/** The zero-based character at which a pattern with `*`, `?` and `~` first occurs, in any case; or -1. */
export function searchPattern(pattern: string, text: string, from: number): number {
  const isPlain = !hasWildcards(pattern) && typeof charactersOf(text) === 'string';
  if (isPlain) return foldCase(text).indexOf(foldCase(pattern), from);
  return locate(parsePattern(pattern), text, from, false);
}

/** Tells whether a value is a text that the pattern describes from end to end, in any case. */
export function matchesPattern(pattern: string): (value: unknown) => boolean {
  const segments = parsePattern(pattern);
  return (value) => typeof value === 'string' && locate(segments, value, 0, true) === 0;
}
