// Patterns run on re2js, whose time for one search is linear in the text. A native RegExp could hang the page.
import { RE2JS, RE2JSException } from 're2js';
import { cached, ensure, fail, type Value } from '../toolkit.js';

/** A search takes up to one step for each instruction of the pattern and character of the text. */
const MAX_STEPS = 5e7;
/** Each step also copies the groups' offsets. About this many groups double its cost. */
const GROUPS_PER_STEP = 8;
const MAX_INSTRUCTIONS = 50_000;
/** Small, because each compiled pattern caches its automaton states. */
const CACHED_PATTERNS = 20;
/** A search may scan the whole text to return a short match, so finding all matches can be quadratic. */
const MAX_MILLISECONDS = 2000;

/** Features of Excel's patterns that a linear-time engine cannot support. */
const UNSUPPORTED: [sign: RegExp, feature: string][] = [
  [/\(\?[=!]/, 'Lookahead'],
  [/\\[1-9gk]|\(\?P=/, 'A backreference'],
  [/\(\?>|[*+?}]\+/, 'An atomic group or possessive quantifier'],
];

function compile(pattern: string, flags: number): RE2JS {
  try {
    // Lookbehind disables the engine's fastest methods, so it is enabled only for patterns that use it.
    const regex = RE2JS.compile(pattern, flags | (/\(\?<[=!]/.test(pattern) ? RE2JS.LOOKBEHINDS : 0));
    ensure(regex.programSize() <= MAX_INSTRUCTIONS, 'The pattern is too large.', '#VALUE!');
    return regex;
  } catch (thrown) {
    if (!(thrown instanceof RE2JSException)) throw thrown;
    const reason = thrown.message.replace('error parsing regexp: ', '').slice(0, 100);
    const feature = UNSUPPORTED.find(([sign]) => sign.test(reason))?.[1];
    return fail(
      '#VALUE!',
      feature
        ? `${feature} is not supported, since patterns run in linear time.`
        : `The pattern is not valid: ${reason}.`,
    );
  }
}

const exactCase = cached((pattern) => compile(pattern, 0), CACHED_PATTERNS);
const anyCase = cached((pattern) => compile(pattern, RE2JS.CASE_INSENSITIVE), CACHED_PATTERNS);

export function regexOf(pattern: string, ignoresCase: boolean = false): RE2JS {
  return (ignoresCase ? anyCase : exactCase)(pattern);
}

function checkWork(regex: RE2JS, text: string, groups: number = 0): void {
  ensure(
    regex.programSize() * text.length * (1 + groups / GROUPS_PER_STEP) <= MAX_STEPS,
    'The pattern is too large for so long a text.',
    '#VALUE!',
  );
}

export function occursIn(regex: RE2JS, text: string): boolean {
  checkWork(regex, text);
  return regex.test(text);
}

export interface Match {
  start: number;
  end: number;
  /** The whole match and then each group, which is empty if it took no part. */
  groups: string[];
}

export function matchesIn(regex: RE2JS, text: string, max: number = Infinity): Match[] {
  checkWork(regex, text, regex.groupCount());
  const matcher = regex.matcher(text);
  const deadline = Date.now() + MAX_MILLISECONDS;
  const matches: Match[] = [];
  while (matches.length < max && matcher.find()) {
    ensure(
      !matches.length || Date.now() < deadline,
      'Finding every match of the pattern takes too long.',
      '#VALUE!',
    );
    const groups = Array.from({ length: regex.groupCount() + 1 }, (_, group) => matcher.group(group) ?? '');
    matches.push({ start: matcher.start(), end: matcher.end(), groups });
  }
  return matches;
}

/** For XLOOKUP and XMATCH. */
export function matchesRegex(pattern: string): (value: Value) => boolean {
  const regex = regexOf(pattern);
  return (value) => typeof value === 'string' && occursIn(regex, value);
}
