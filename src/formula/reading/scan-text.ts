/** The result of one pass over a text, which is enough to rule out most texts as amounts and dates. */
export interface TextScan {
  hasDigit: boolean;
  /** Covers the text up to its first word and first digit. If false, the members below are meaningless. */
  isAscii: boolean;
  /** The first run of letters, with the end exclusive; both 0 if there is none. */
  wordStart: number;
  wordEnd: number;
  /** Complete only if the text has no letters. */
  digitRuns: number;
}

const ANY_DIGIT = /\p{Nd}/u;
const [ZERO, NINE, LETTER_A, LETTER_Z, LOWER_CASE_BIT, LAST_ASCII] = [48, 57, 97, 122, 32, 127];

function scan(text: string): TextScan {
  let wordStart = 0;
  let wordEnd = 0;
  let digitRuns = 0;
  let wasDigit = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > LAST_ASCII)
      return { hasDigit: ANY_DIGIT.test(text), isAscii: false, wordStart, wordEnd, digitRuns };
    const isDigit = code >= ZERO && code <= NINE;
    if (isDigit && !wasDigit) digitRuns++;
    wasDigit = isDigit;
    const letter = code | LOWER_CASE_BIT;
    if (letter >= LETTER_A && letter <= LETTER_Z && (!wordEnd || wordEnd === index)) {
      if (!wordEnd) wordStart = index;
      wordEnd = index + 1;
    } else if (wordEnd && digitRuns) break;
  }
  return { hasDigit: digitRuns > 0, isAscii: true, wordStart, wordEnd, digitRuns };
}

let lastText = '';
let lastScan = scan(lastText);

/** Caches the last result, since the amount and date parsers scan the same text in turn. */
export function scanText(text: string): TextScan {
  if (text !== lastText) lastScan = scan((lastText = text));
  return lastScan;
}
