/** Optimal string alignment distance: Levenshtein's, with a swap of neighbours as one edit. */
function editDistance(first: string, second: string): number {
  const table = [Array.from({ length: second.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= first.length; row++) {
    table[row] = [row];
    for (let column = 1; column <= second.length; column++) {
      const swapped =
        row > 1 && first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      table[row][column] = Math.min(
        table[row - 1][column] + 1,
        table[row][column - 1] + 1,
        table[row - 1][column - 1] + +(first[row - 1] !== second[column - 1]),
        swapped ? table[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return table[first.length][second.length];
}

/** The name that a misspelt word most likely stands for, if any is close. */
export function suggest(word: string, names: Iterable<string>): string | undefined {
  let best: string | undefined;
  let min = word.length > 4 ? 3 : 2;
  for (const name of names) {
    if (Math.abs(name.length - word.length) >= min) continue;
    const edits = editDistance(word, name);
    if (edits < min) [best, min] = [name, edits];
  }
  return best;
}
