import type { RE2JS } from 're2js';
import { ensure, MAX_TEXT_LENGTH, TOO_LONG } from '../toolkit.js';

/** A group as `$1`, `$name` or `${1}`; an escape; `$$`; or plain text. */
const SEGMENT = /\$(?:\{(\w+)\}|(\d+|&|[a-z_]\w*))|\\([^])|\$?(\$)|([^$\\]+|\\)/gi;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Literal text, a group number, or the letter of a case escape. */
type Segment = string | number | { casing: string };

function groupOf(regex: RE2JS, name: string): number {
  const group = name === '&' ? 0 : /^\d+$/.test(name) ? +name : regex.namedGroups()[name];
  ensure(
    group <= regex.groupCount(),
    `The pattern has no group ${name}. Write $$ for a dollar sign.`,
    '#VALUE!',
  );
  return group;
}

function inCase(text: string, casing: string): string {
  if (casing === 'E') return text;
  return casing.toUpperCase() === 'U' ? text.toUpperCase() : text.toLowerCase();
}

/** Follows PCRE2: `\U` and `\L` set the case until `\E`, and `\u` and `\l` for one character. */
export function parseReplacement(regex: RE2JS, source: string): (groups: string[]) => string {
  const segments = [...source.matchAll(SEGMENT)].map(([, braced, bare, escaped, dollar, plain]): Segment => {
    if (braced ?? bare) return groupOf(regex, braced ?? bare);
    if (!escaped) return dollar ?? plain;
    return 'ULEul'.includes(escaped) ? { casing: escaped } : (CONTROLS[escaped] ?? escaped);
  });
  return (groups) => {
    let [result, lasting, once] = ['', 'E', ''];
    for (const segment of segments) {
      if (typeof segment === 'object') {
        if ('ul'.includes(segment.casing)) once = segment.casing;
        else lasting = segment.casing;
        continue;
      }
      const text = inCase(typeof segment === 'number' ? groups[segment] : segment, lasting);
      result += once ? text.replace(/^./su, (first) => inCase(first, once)) : text;
      if (text) once = '';
      if (result.length > MAX_TEXT_LENGTH) throw TOO_LONG;
    }
    return result;
  };
}
