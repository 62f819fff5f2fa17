import type { Font } from './font.js';

/** No row is tall enough to show more. */
const MAX_LINES = 100;

const IDEOGRAPH = '\\u2e80-\\u9fff\\uac00-\\ud7af\\uff21-\\uff9f';
const CLOSING_MARK = '\\u3001\\u3002\\u300d\\u300f\\u30fc\\uff01\\uff09\\uff0c\\uff1f';
/** An ideograph, or a word up to a hyphen. Browsers can break in a few more places, which only saves lines. */
const WORD = new RegExp(
  `[${IDEOGRAPH}][${CLOSING_MARK}]*|(?:[^ \\t${IDEOGRAPH}](?<!\\p{L}-(?=\\p{L})))+-?|[ \\t]+|.`,
  'gsu',
);
/** In spaces, as in CSS. */
const TAB_SIZE = 8;

/** How many lines a text takes under greedy word wrapping at `maxWidth` pixels. */
export function countLines(text: string, font: Font, maxWidth: number): number {
  let lines = 0;
  for (const paragraph of text.split('\n', MAX_LINES)) {
    let used = 0;
    const add = (width: number): void => {
      if (used && used + width > maxWidth) [lines, used] = [lines + 1, 0];
      used += width;
    };
    lines++;
    if (!paragraph.includes('\t') && font.textWidth(paragraph) <= maxWidth) continue;
    for (const [word] of paragraph.matchAll(WORD)) {
      if (lines > MAX_LINES) return MAX_LINES;
      // Spaces hang over the end of a line.
      if (word[0] === ' ' || word[0] === '\t')
        used += font.textWidth(word.replaceAll('\t', ' '.repeat(TAB_SIZE)));
      else if (font.textWidth(word) <= maxWidth) add(font.textWidth(word));
      else {
        // A word that is longer than a line starts a new one, and then breaks anywhere.
        if (used) [lines, used] = [lines + 1, 0];
        for (const character of word) add(font.textWidth(character));
      }
    }
  }
  return Math.min(lines, MAX_LINES);
}
