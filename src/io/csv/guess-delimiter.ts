import { isForeignNumber } from '../fields.js';
import { splitRows } from '../split-rows.js';

const SAMPLE_LENGTH = 16_000;
const SAMPLE_LINES = 100;
/** A tie goes to the first, so the delimiters that are rarer in prose come first. */
const DELIMITERS = ['\t', ';', '|', ','];
const ANY_DELIMITER_OR_QUOTE = /[\t;|,"]/;

interface Candidate {
  delimiter: string;
  /** The rows that are not blank. */
  rows: string[][];
  /** How many rows have several fields. */
  splitCount: number;
  /** How many of the split rows have the commonest number of fields. */
  alikeCount: number;
  /** Whether each quote in the text encloses a field, or is doubled inside one. */
  explainsQuotes: boolean;
}

function tryDelimiter(sample: string, delimiter: string): Candidate {
  const [slice] = splitRows(sample, delimiter);
  const rows = slice.rows.filter((row) => row.length > 1 || row[0]);
  const split = rows.filter((row) => row.length > 1);
  const countsByLength = new Map<number, number>();
  for (const { length } of split) countsByLength.set(length, (countsByLength.get(length) ?? 0) + 1);
  const field = `"(?:[^"]|"")*(?:"|$)|[^"${delimiter}\\r\\n]*`;
  const unexplained = sample.replace(
    RegExp(`(?<=^|[${delimiter}\\r\\n])(?:${field})(?=$|[${delimiter}\\r\\n])`, 'g'),
    '',
  );
  return {
    delimiter,
    rows,
    splitCount: split.length,
    alikeCount: Math.max(0, ...countsByLength.values()),
    explainsQuotes: !unexplained.includes('"'),
  };
}

/** A semicolon or pipe in a line or two is punctuation. */
function isPlausible({ delimiter, rows, splitCount }: Candidate): boolean {
  return splitCount > 0 && (delimiter === '\t' || delimiter === ',' || splitCount * 3 > rows.length);
}

/** Higher for a delimiter that splits more lines, and into equal numbers of fields. */
function scoreOf({ rows, splitCount, alikeCount }: Candidate): number {
  // The first line of a table is seldom missing its delimiter, while a header lacks the data's commas.
  const splitsFirstLine = rows[0].length > 1 ? 1 : 0;
  const words = rows.flat().filter((field) => !isForeignNumber(field));
  const leftovers = words
    .map((word) => word.trim())
    .join('')
    .split(ANY_DELIMITER_OR_QUOTE).length;
  // Less than 1, so that it only breaks ties.
  const untidiness = leftovers / (leftovers + 1);
  return splitCount + alikeCount + splitsFirstLine - untidiness;
}

function bestDelimiter(sample: string): string {
  let candidates = DELIMITERS.map((delimiter) => tryDelimiter(sample, delimiter));
  // Quotes that fit one delimiter and not another are the strongest evidence.
  if (candidates.some(({ explainsQuotes }) => explainsQuotes))
    candidates = candidates.filter(({ explainsQuotes }) => explainsQuotes);
  const scored = candidates.filter(isPlausible).map((each) => ({ ...each, score: scoreOf(each) }));
  const [best] = scored.sort((first, second) => second.score - first.score);
  return (best ?? candidates.at(-1)).delimiter;
}

/** Whether a space follows every delimiter, as it does where people type a table. */
function isSpaced(sample: string, delimiter: string): boolean {
  const unquoted = sample.replace(/"[^"]*("|$)/g, '"');
  return unquoted.includes(`${delimiter} `) && !RegExp(`[${delimiter}][^\\s"]`).test(unquoted);
}

/** The delimiter of a text, with a space after it if one always follows. */
export function guessDelimiter(text: string, warnings: string[]): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const delimiter = bestDelimiter(sample);
  const [header, ...lines] = sample.trim().split(/[\r\n]+/, SAMPLE_LINES);
  const example = sample.includes('"') ? undefined : lines.find((line) => line.includes(','));
  if (delimiter === ',' && example && !header.includes(',') && lines.every(isForeignNumber)) {
    warnings.push(`The file was read as one column, with ${example} as one number.`);
    return ';';
  }
  return lines.length && isSpaced(sample, delimiter) ? `${delimiter} ` : delimiter;
}
