// What a step expects Orca to say. A plain text is to be said exactly once.

export const never = (text) => ({ text, least: 0, most: 0 });
/** For what Orca itself repeats. */
export const atLeastOnce = (text) => ({ text, least: 1, most: Infinity });
/** For what only one of the browsers tells Orca. */
export const onlyIn = (browser, text) => ({ text, least: 1, most: 1, browser });

/** Counts whole words, whatever their case and the punctuation between them. */
function countIn(speech, text) {
  const wordsOf = (phrase) =>
    ` ${phrase
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join('  ')} `;
  return wordsOf(speech.join(' ')).split(wordsOf(text)).length - 1;
}

/** Says how the speech falls short. */
export function missesOf(expectations, speech, browser) {
  return expectations
    .map((expected) => (typeof expected === 'string' ? { text: expected, least: 1, most: 1 } : expected))
    .filter((expected) => (expected.browser ?? browser) === browser)
    .flatMap(({ text, least, most }) => {
      const count = countIn(speech, text);
      return count < least || count > most ? `“${text}” was said ${count} times` : [];
    });
}
