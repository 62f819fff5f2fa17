import { LIKE_THOUSANDS } from '../../../formula/reading/read-number.js';
import type { InputWarning } from '../input-warning.js';
import type { FormulaLanguage } from './language.js';
import { type NestedToken, nestTokens, usesSemicolons } from './nest-tokens.js';

const WHOLE_PART = /^(\d+|[1-9]\d{0,2}(\.\d{3})+)$/;
const FRACTION_PART = /^\d+(e[-+]?\d+)?$/i;

/** Tokens that could be one number with a decimal comma. */
interface Candidate {
  comma: NestedToken;
  start: number;
  whole: string;
  fraction: string;
}

function candidateAt(tokens: readonly NestedToken[], index: number): Candidate | undefined {
  const comma = tokens[index];
  const after = tokens[index + 1];
  if (comma.text !== ',' || after?.type !== 'number' || !FRACTION_PART.test(after.text)) return undefined;
  // 1.000.000 comes as several tokens.
  let first = index;
  while (tokens[first - 1].type === 'number') first--;
  const whole = tokens
    .slice(first, index)
    .map(({ text }) => text)
    .join('');
  return WHOLE_PART.test(whole)
    ? { comma, start: tokens[first].start, whole, fraction: after.text }
    : undefined;
}

function endOf({ comma, fraction }: Candidate): number {
  return comma.start + 1 + fraction.length;
}

/** Skips lists such as 1,2,3, where no comma is a likelier decimal mark than the next. */
function candidatesIn(tokens: readonly NestedToken[]): Candidate[] {
  const found = tokens.flatMap((_, index) => candidateAt(tokens, index) ?? []);
  const overlap = (first?: Candidate, second?: Candidate): boolean =>
    !!first && !!second && second.start < endOf(first);
  return found.filter((each, index) => !overlap(found[index - 1], each) && !overlap(each, found[index + 1]));
}

/** Whether a comma stands outside any call, or gives its function more arguments than it takes. */
function cannotSeparate({ comma: { enclosure } }: Candidate, language: FormulaLanguage): boolean {
  if (!enclosure?.callee) return true;
  const declaration = language.declarationOf(enclosure.callee);
  return !!declaration && !declaration.repeating && enclosure.count > declaration.parameters.length;
}

/** Turns decimal commas into points, if the formula separates arguments with `;` or makes no sense otherwise. */
export function normalizeCommas(
  formula: string,
  language: FormulaLanguage,
  warnings?: InputWarning[],
): string {
  const tokens = nestTokens(formula);
  const candidates = candidatesIn(tokens);
  // In an array constant a comma always separates.
  const outsideArrays = candidates.filter(({ comma }) => comma.enclosure?.bracket !== '{');
  const hasDecimalCommas =
    usesSemicolons(tokens) || outsideArrays.some((each) => cannotSeparate(each, language));
  const decimals = hasDecimalCommas ? outsideArrays : [];

  let result = '';
  let end = 0;
  for (const decimal of decimals) {
    result += `${formula.slice(end, decimal.start)}${decimal.whole.replaceAll('.', '')}.${decimal.fraction}`;
    end = endOf(decimal);
  }

  if (warnings) {
    const separating = candidates.find((candidate) => !decimals.includes(candidate));
    if (separating)
      warnings.push((strings) => strings.commaSeparates(`${separating.whole},${separating.fraction}`));
    const pointed = tokens.find(
      ({ text, start }) =>
        LIKE_THOUSANDS.test(text) && !decimals.some((each) => each.start <= start && start < endOf(each)),
    );
    if (pointed) warnings.push((strings) => strings.pointIsDecimal(pointed.text));
  }
  return result + formula.slice(end);
}
