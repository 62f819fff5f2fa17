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
import type { SymbolTable } from './symbol-table.js';

/** A file can hold only the classic errors, up to #N/A in ERROR.TYPE's order. */
export const XLSX_ERROR_CODES: readonly string[] = ERROR_CODES.slice(0, ERROR_CODES.indexOf('#N/A') + 1);

const MAX_LITERAL_LENGTH = 255;
const SMALLEST_REFUSED_NUMBER = 1e308;

export interface SerializeContext {
  symbols: SymbolTable;
  /** The formula's sheet; `undefined` for a name with workbook scope. */
  sheetId: number | undefined;
  /** Determines which table `[@Price]` means. */
  cell?: Position;
  /** The sheet prefix for references that have none. */
  defaultPrefix?: string;
  /** Conditional formats and validation cannot refer to a table directly. */
  isRule?: boolean;
}

function serializeTable(
  reference: TableReference | undefined,
  { symbols, sheetId, cell, isRule }: SerializeContext,
): string | undefined {
  const table = reference?.table
    ? symbols.table(reference.table)
    : symbols.tables.find(
        ({ sheet, area }) => sheet === sheetId && cell && contains(area, cell.row, cell.column),
      );
  const columns = reference?.columns.map(
    (wanted) => table?.columns.find(({ name }) => sameName(name, wanted))?.name,
  );
  if (!reference || !table || !columns?.every((name) => name !== undefined)) return undefined;
  const text = stringifyTableReference({ ...reference, table: table.name, columns }, true);
  return isRule ? `INDIRECT(${quoteText(text)})` : text;
}

function serializeName(token: Token, prefix: string, site: SerializeContext): string | undefined {
  const { symbols, sheetId } = site;
  const body = bodyOf(token);
  const upperCase = functionName({ ...token, text: body });
  const isFunction = !prefix && (!!symbols.declarationOf(upperCase) || SPECIALIST_NAMES.has(upperCase));
  if (token.type === 'function' && isFunction) return prefixOf(upperCase) + upperCase;
  if (readBoolean(body) !== undefined) return prefix ? undefined : upperCase;
  const defined = symbols.name(body, sheetId, readPrefix(prefix).sheet);
  if (defined) return symbols.droppedNames.has(defined) ? undefined : prefix + body;
  if (token.type === 'function') return undefined;
  if (symbols.table(body)) return serializeTable({ table: body, specifiers: [], columns: [] }, site);
  if (isFunction) return BARE_FUNCTION_PREFIX + upperCase;
  return isValidName(body) ? prefix + body : undefined;
}

function serializeToken(token: Token, site: SerializeContext): string | undefined {
  const { sheet, lastSheet } = readPrefix(token.prefix);
  const prefix = sheet === undefined ? '' : stringifyPrefix(sheet, lastSheet);
  const body = bodyOf(token);
  if (!site.symbols.hasSheets(token.prefix)) return undefined;
  switch (token.type) {
    case 'reference':
      return (prefix || (site.defaultPrefix ?? '')) + body.toUpperCase().replace(/(?<!\d)0+/g, '');
    case 'name':
    case 'function':
      return serializeName(token, prefix, site);
    case 'table':
      return serializeTable(parseTableReference(body), site);
    case 'text':
      return body.slice(1, -1).replaceAll('""', '"').length > MAX_LITERAL_LENGTH ? undefined : body;
    case 'number':
      return +body < SMALLEST_REFUSED_NUMBER ? body.toUpperCase() : undefined;
    case 'error': {
      const code = XLSX_ERROR_CODES.find((each) => body.toUpperCase().startsWith(each));
      return code && prefix + code;
    }
    default:
      return body.replace(/[^\S\n]/g, ' ');
  }
}

function serializeVariable({ type, text }: Token): string {
  return type === 'table' ? OPTIONAL_PREFIX + text.slice(1, -1).trim() : VARIABLE_PREFIX + text;
}

/** A formula in file syntax, without the `=`; `undefined` if Excel cannot hold it. */
export function serializeFormula(formula: ParsedFormula, site: SerializeContext): string | undefined {
  if (!isExcelGrammar(formula.tree, site.symbols.declarationOf)) return undefined;
  const variables = /\b(LET|LAMBDA)\(/i.test(formula.text) ? variablesIn(formula.text) : undefined;
  let result = '';
  let isInArray = false;
  let hasNewOperator = false;
  for (const token of tokenize(formula.text)) {
    const { text } = token;
    if (text === '{' || text === '}') isInArray = text === '{';
    hasNewOperator ||= text === '@' || text === '#';
    const piece = variables?.has(token.start) ? serializeVariable(token) : serializeToken(token, site);
    if (piece === undefined || (isInArray && site.isRule)) return undefined;
    result += piece === ';' && !isInArray ? ',' : piece;
  }
  if (hasNewOperator) {
    const reparsed = parseFormula(result);
    if (!reparsed) return undefined;
    result = operatorsToCalls(reparsed);
  }
  return result.length > MAX_FORMULA_LENGTH ? undefined : result.slice(1).trim();
}

export function serializeText(text: string, site: SerializeContext): string | undefined {
  const formula = parseFormula(text);
  return formula && serializeFormula(formula, site);
}
