import { contains, type Position } from '../../../formula/area.js';
import { readBoolean } from '../../../formula/coerce.js';
import { MAX_FORMULA_LENGTH } from '../../../formula/limits.js';
import { SPECIALIST_NAMES } from '../../../formula/specialist/names.js';
import { isValidName, readPrefix, stringifyPrefix } from '../../../formula/syntax/names.js';
import { functionName } from '../../../formula/syntax/parse.js';
import { quoteText } from '../../../formula/syntax/quote-text.js';
import {
  parseTableReference,
  stringifyTableReference,
  type TableReference,
} from '../../../formula/syntax/table-reference.js';
import { bodyOf, type Token, tokenize } from '../../../formula/syntax/tokenize.js';
import { variablesIn } from '../../../formula/syntax/variables.js';
import { ERROR_CODES } from '../../../formula/value.js';
import { sameName } from '../../../formula/workbook-structure.js';
import { isExcelGrammar } from './excel-grammar.js';
import { operatorsToCalls } from './file-operators.js';
import { type ParsedFormula, parseFormula } from './parsed-formula.js';
import { BARE_FUNCTION_PREFIX, OPTIONAL_PREFIX, prefixOf, VARIABLE_PREFIX } from './prefixes.js';
import type { Scope } from './scope.js';

/** A file can hold only the errors that ERROR.TYPE has always known. */
export const FILE_ERRORS: readonly string[] = ERROR_CODES.slice(0, ERROR_CODES.indexOf('#N/A') + 1);

const MAX_LITERAL_LENGTH = 255;
const SMALLEST_REFUSED_NUMBER = 1e308;

/** Where a formula stands. */
export interface Place {
  scope: Scope;
  /** The id of its sheet. A name of the whole workbook has none. */
  home: number | undefined;
  /** It tells which table `[@Price]` means. */
  cell?: Position;
  /** What a reference that names no sheet is to begin with. */
  defaultPrefix?: string;
  /** Conditional formats and validation cannot refer to a table directly. */
  isRule?: boolean;
}

function spellTable(
  reference: TableReference | undefined,
  { scope, home, cell, isRule }: Place,
): string | undefined {
  const table = reference?.table
    ? scope.table(reference.table)
    : scope.tables.find(({ sheet, area }) => sheet === home && cell && contains(area, cell.row, cell.column));
  const columns = reference?.columns.map(
    (wanted) => table?.columns.find(({ name }) => sameName(name, wanted))?.name,
  );
  if (!reference || !table || !columns?.every((name) => name !== undefined)) return undefined;
  const text = stringifyTableReference({ ...reference, table: table.name, columns }, true);
  return isRule ? `INDIRECT(${quoteText(text)})` : text;
}

function spellWord(token: Token, prefix: string, place: Place): string | undefined {
  const { scope, home } = place;
  const body = bodyOf(token);
  const upperCase = functionName({ ...token, text: body });
  const isFunction = !prefix && (!!scope.declarationOf(upperCase) || SPECIALIST_NAMES.has(upperCase));
  if (token.type === 'function' && isFunction) return prefixOf(upperCase) + upperCase;
  if (readBoolean(body) !== undefined) return prefix ? undefined : upperCase;
  const defined = scope.name(body, home, readPrefix(prefix).sheet);
  if (defined) return scope.lostNames.has(defined) ? undefined : prefix + body;
  if (token.type === 'function') return undefined;
  if (scope.table(body)) return spellTable({ table: body, specifiers: [], columns: [] }, place);
  if (isFunction) return BARE_FUNCTION_PREFIX + upperCase;
  return isValidName(body) ? prefix + body : undefined;
}

function spellToken(token: Token, place: Place): string | undefined {
  const { sheet, lastSheet } = readPrefix(token.prefix);
  const prefix = sheet === undefined ? '' : stringifyPrefix(sheet, lastSheet);
  const body = bodyOf(token);
  if (!place.scope.hasSheets(token.prefix)) return undefined;
  switch (token.type) {
    case 'reference':
      return (prefix || (place.defaultPrefix ?? '')) + body.toUpperCase().replace(/(?<!\d)0+/g, '');
    case 'name':
    case 'function':
      return spellWord(token, prefix, place);
    case 'table':
      return spellTable(parseTableReference(body), place);
    case 'text':
      return body.slice(1, -1).replaceAll('""', '"').length > MAX_LITERAL_LENGTH ? undefined : body;
    case 'number':
      return +body < SMALLEST_REFUSED_NUMBER ? body.toUpperCase() : undefined;
    case 'error': {
      const code = FILE_ERRORS.find((each) => body.toUpperCase().startsWith(each));
      return code && prefix + code;
    }
    default:
      return body.replace(/[^\S\n]/g, ' ');
  }
}

function spellVariable({ type, text }: Token): string {
  return type === 'table' ? OPTIONAL_PREFIX + text.slice(1, -1).trim() : VARIABLE_PREFIX + text;
}

/** A formula as a file spells it, without the `=`; `undefined` if Excel cannot hold it. */
export function spellFormula(formula: ParsedFormula, place: Place): string | undefined {
  if (!isExcelGrammar(formula.tree, place.scope.declarationOf)) return undefined;
  const variables = /\b(LET|LAMBDA)\(/i.test(formula.text) ? variablesIn(formula.text) : undefined;
  let spelt = '';
  let isInArray = false;
  let hasNewOperator = false;
  for (const token of tokenize(formula.text)) {
    const { text } = token;
    if (text === '{' || text === '}') isInArray = text === '{';
    hasNewOperator ||= text === '@' || text === '#';
    const piece = variables?.has(token.start) ? spellVariable(token) : spellToken(token, place);
    if (piece === undefined || (isInArray && place.isRule)) return undefined;
    spelt += piece === ';' && !isInArray ? ',' : piece;
  }
  if (hasNewOperator) {
    const respelt = parseFormula(spelt);
    if (!respelt) return undefined;
    spelt = operatorsToCalls(respelt);
  }
  return spelt.length > MAX_FORMULA_LENGTH ? undefined : spelt.slice(1).trim();
}

/** The same, from the text of a formula that has no cell to be confined to. */
export function spellText(text: string, place: Place): string | undefined {
  const formula = parseFormula(text);
  return formula && spellFormula(formula, place);
}
