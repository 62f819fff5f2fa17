/** What one look at a text's characters shows. Most text in a large load is turned away on this alone. */
export interface TextSurvey {
  hasDigit: boolean;
  /** As far as its first word and first digit go. If not, the members below say nothing. */
  isAscii: boolean;
  /** Where its first run of letters starts and ends; both 0 if it has none. */
  wordStart: number;
  wordEnd: number;
  /** How many runs of digits it has, if it has no letters. */
  numbers: number;
}

const ANY_DIGIT = /\p{Nd}/u;
const [ZERO, NINE, LETTER_A, LETTER_Z, LOWER_CASE_BIT, LAST_ASCII] = [48, 57, 97, 122, 32, 127];

function scan(text: string): TextSurvey {
  let wordStart = 0;
  let wordEnd = 0;
  let numbers = 0;
  let wasDigit = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > LAST_ASCII)
      return { hasDigit: ANY_DIGIT.test(text), isAscii: false, wordStart, wordEnd, numbers };
    const isDigit = code >= ZERO && code <= NINE;
    if (isDigit && !wasDigit) numbers++;
    wasDigit = isDigit;
    const letter = code | LOWER_CASE_BIT;
    if (letter >= LETTER_A && letter <= LETTER_Z && (!wordEnd || wordEnd === index)) {
      if (!wordEnd) wordStart = index;
      wordEnd = index + 1;
    } else if (wordEnd && numbers) break;
  }
  return { hasDigit: numbers > 0, isAscii: true, wordStart, wordEnd, numbers };
}

let lastText = '';
let lastSurvey = scan(lastText);

/** The readers of amounts and of dates ask about one text in turn. */
export function surveyText(text: string): TextSurvey {
  if (text !== lastText) lastSurvey = scan((lastText = text));
  return lastSurvey;
}
