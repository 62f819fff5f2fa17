import { readBoolean } from '../../../formula/coerce.js';
import { MAX_FORMULA_LENGTH } from '../../../formula/limits.js';
import { SPECIALIST_NAMES } from '../../../formula/specialist/names.js';
import { readPrefix, stringifyPrefix } from '../../../formula/syntax/names.js';
import { parseTableReference, stringifyTableReference } from '../../../formula/syntax/table-reference.js';
import { bodyOf, type Token, tokenize } from '../../../formula/syntax/tokenize.js';
import { variablesIn } from '../../../formula/syntax/variables.js';
import type { DefinedName } from '../../../formula/workbook-structure.js';
import { callsToOperators, isFileOperator } from './file-operators.js';
import { type ParsedFormula, parseFormula } from './parsed-formula.js';
import { OPTIONAL_PREFIX, VARIABLE_PREFIX, withoutPrefixes } from './prefixes.js';
import { MAX_NAME_DEPTH, type SymbolTable } from './symbol-table.js';

/** Returned in place of a formula that cannot be calculated here. */
export class Unsupported {
  /** Completes the warning "Formulas that use …". */
  readonly cause: string;

  constructor(cause: string) {
    this.cause = cause;
  }
}

export const TOO_LONG: Unsupported = new Unsupported('more characters than a formula holds');
const UNREADABLE = new Unsupported('syntax that cannot be read');
const OTHER_FILE = new Unsupported('links to other files');
const OTHER_SHEET = new Unsupported('a sheet that was not opened');

const THIS_FILE_PREFIX = '[0]!';
const SPILL_REFERENCE = /([A-Z]{1,3})\$?(\d{1,7})#/g;
const FIXED_REFERENCE = /^(:?\$([a-z]+|\d+))+$/i;

export interface ImportSettings {
  /** Whether one worksheet is imported into one sheet. Sheet prefixes are then dropped, and defined names inlined. */
  isSingleSheet: boolean;
  /** The name of each sheet here, by its upper-case name in the file. */
  renamedSheets: ReadonlyMap<string, string>;
}

/** Translates formulas from file syntax to ours. Callers add any `@` or TAKE, with `legacy-formulas.ts`. */
export class FormulaImporter {
  readonly symbols: SymbolTable;
  readonly isSingleSheet: boolean;
  /** The specialist functions that the file uses and that are not loaded. */
  readonly unloaded: Set<string> = new Set();
  /** The address, without a sheet, of every `A1#` reference seen. */
  readonly spillAnchors: Set<string> = new Set();
  hasFormulas: boolean = false;
  readonly #renamedSheets: ReadonlyMap<string, string>;
  readonly #expansions: Map<DefinedName, string | Unsupported> = new Map();
  #nameDepth: number = 0;

  constructor(symbols: SymbolTable, { isSingleSheet, renamedSheets }: ImportSettings) {
    this.symbols = symbols;
    this.isSingleSheet = isSingleSheet;
    this.#renamedSheets = renamedSheets;
  }

  /** The leading `=` is optional: most writers omit it. */
  translate(text: string, sheetId: number | undefined): ParsedFormula | Unsupported {
    this.hasFormulas = true;
    // Function prefixes and unabbreviated table references make a file's text longer than ours.
    if (text.length > 4 * MAX_FORMULA_LENGTH) return TOO_LONG;
    const source = text.replace(/^\s*=?/, '=');
    const tokens = tokenize(source);
    // INDIRECT may be building the name of another sheet.
    const namesSheet = ({ type, text }: Token): boolean => type === 'text' && text.includes('!');
    if (this.isSingleSheet && /INDIRECT\(/i.test(source) && tokens.some(namesSheet)) return OTHER_SHEET;

    const variables = /\b(LET|LAMBDA)\(/i.test(source) ? variablesIn(source) : undefined;
    let converted = '';
    for (const token of tokens) {
      const isVariable = variables?.has(token.start) || token.text.startsWith(VARIABLE_PREFIX);
      const piece = isVariable ? convertVariable(token) : this.#convertToken(token, sheetId);
      if (piece instanceof Unsupported) return piece;
      converted += piece;
      if (converted.length > 2 * MAX_FORMULA_LENGTH) return TOO_LONG;
    }
    let formula = parseFormula(converted);
    if (formula && /(ANCHORARRAY|SINGLE|_TRO_\w+)\(/.test(converted))
      formula = parseFormula(callsToOperators(formula));
    if (!formula) return UNREADABLE;
    for (const [, column, row] of formula.text.matchAll(SPILL_REFERENCE)) this.spillAnchors.add(column + row);
    return formula.text.length > MAX_FORMULA_LENGTH ? TOO_LONG : formula;
  }

  /** For defined names and rules, which need no `@`. `undefined` if the formula is unsupported. */
  translateText(text: string, sheetId: number | undefined): string | undefined {
    const formula = this.translate(text, sheetId);
    return formula instanceof Unsupported ? undefined : formula.text;
  }

  #convertToken(token: Token, sheetId: number | undefined): string | Unsupported {
    const { type } = token;
    if (type === 'foreign') {
      if (token.prefix !== THIS_FILE_PREFIX || !bodyOf(token)) return OTHER_FILE;
      return this.#convertName({ ...token, text: bodyOf(token), prefix: '' }, sheetId);
    }
    // In a defined name, `!A1` is on whichever sheet uses the name, like our `A1`.
    if (type === 'unknown' && token.text === '!') return '';
    const prefix = token.prefix && this.#convertPrefix(token.prefix);
    const body = bodyOf(token);
    if (prefix instanceof Unsupported) return type === 'error' ? body : prefix;
    if (type === 'table') return this.#convertTable(body);
    if (type === 'function' && !prefix) return this.#convertCall(token, sheetId);
    if (type !== 'name' && type !== 'function') return prefix + body;
    return this.#convertName({ ...token, text: prefix + body, prefix }, sheetId);
  }

  #convertPrefix(prefix: string): string | Unsupported {
    const { sheet, lastSheet } = readPrefix(prefix);
    const [first, last] = [sheet, lastSheet].map(
      (name) => name && (this.#renamedSheets.get(name.toUpperCase()) ?? name),
    );
    const converted = first === sheet && last === lastSheet ? prefix : stringifyPrefix(first!, last);
    if (!this.symbols.hasSheets(converted)) return OTHER_SHEET;
    return this.isSingleSheet ? '' : converted;
  }

  #convertTable(text: string): string | Unsupported {
    const reference = parseTableReference(text);
    if (!reference) return UNREADABLE;
    const { table, specifiers, columns } = reference;
    if (table && !this.symbols.table(table))
      return new Unsupported(`the table ${table}, which was not opened,`);
    return table && !specifiers.length && !columns.length ? table : stringifyTableReference(reference);
  }

  #convertCall(token: Token, sheetId: number | undefined): string | Unsupported {
    const name = withoutPrefixes(bodyOf(token)).toUpperCase();
    if (isFileOperator(name) || this.symbols.declarationOf(name)) return name;
    if (SPECIALIST_NAMES.has(name)) {
      this.unloaded.add(name);
      // A single-sheet import falls back on the cached value instead.
      if (!this.isSingleSheet) return name;
    }
    return this.symbols.name(name, sheetId)
      ? this.#convertName(token, sheetId)
      : new Unsupported(`the unknown function ${name}`);
  }

  #convertName(token: Token, sheetId: number | undefined): string | Unsupported {
    const name = withoutPrefixes(bodyOf(token));
    if (readBoolean(name) !== undefined) return name;
    const qualifier = this.isSingleSheet ? undefined : readPrefix(token.prefix).sheet;
    const defined = this.symbols.name(name, sheetId, qualifier);
    const dropped = new Unsupported(`the name ${name}, which cannot be calculated,`);
    if (defined && this.symbols.droppedNames.has(defined)) return dropped;
    if (!this.isSingleSheet) return token.prefix + name;
    if (defined) return this.#expand(defined, sheetId, dropped);
    return this.symbols.table(name) || this.symbols.declarationOf(name.toUpperCase()) ? name : dropped;
  }

  /** The formula of a defined name, for inlining. */
  #expand(defined: DefinedName, sheetId: number | undefined, dropped: Unsupported): string | Unsupported {
    if (!this.#expansions.has(defined) && this.#nameDepth < MAX_NAME_DEPTH) {
      // A sentinel, in case the name refers to itself.
      this.#expansions.set(defined, dropped);
      this.#nameDepth++;
      const text = this.translateText(defined.formula, sheetId)?.slice(1);
      this.#nameDepth--;
      const tokens = tokenize(text ?? '');
      // A relative reference in a name moves with the cell that uses the name.
      const isFixed = tokens.every((token) => token.type !== 'reference' || FIXED_REFERENCE.test(token.text));
      const standsAlone = tokens.length === 1 || /^LAMBDA\(/.test(text ?? '');
      if (text && isFixed) this.#expansions.set(defined, standsAlone ? text : `(${text})`);
    }
    return this.#expansions.get(defined) ?? dropped;
  }
}

function convertVariable({ text }: Token): string {
  return text.startsWith(OPTIONAL_PREFIX) ? `[${withoutPrefixes(text)}]` : withoutPrefixes(text);
}
