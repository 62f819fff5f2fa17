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
import { MAX_NAME_DEPTH, type Scope } from './scope.js';

/** Why a formula cannot be calculated here. */
export class Obstacle {
  /** It completes "Formulas that use". */
  readonly cause: string;

  constructor(cause: string) {
    this.cause = cause;
  }
}

export const TOO_LONG: Obstacle = new Obstacle('more characters than a formula holds');
const UNREADABLE = new Obstacle('syntax that cannot be read');
const OTHER_FILE = new Obstacle('links to other files');
const OTHER_SHEET = new Obstacle('a sheet that was not opened');

/** How a file refers to itself before a name. */
const OWN_FILE_PREFIX = '[0]!';
const SPILL_REFERENCE = /([A-Z]{1,3})\$?(\d{1,7})#/g;
const FIXED_REFERENCE = /^(:?\$([a-z]+|\d+))+$/i;

export interface ImportSettings {
  /** Whether one sheet comes in without the rest. It then has no name in formulas, and names are written out. */
  isAlone: boolean;
  /** The new names of the sheets that could not keep theirs, by their old names in upper case. */
  renamedSheets: ReadonlyMap<string, string>;
}

/** Turns the formulas of a file into ours, but for what keeps them within their cells. */
export class FormulaImporter {
  readonly scope: Scope;
  readonly isAlone: boolean;
  /** The specialist functions that were met and are not loaded. */
  readonly awaited: Set<string> = new Set();
  /** The addresses, without their sheets, of the cells whose spills were referred to. */
  readonly spillAnchors: Set<string> = new Set();
  hasFormulas: boolean = false;
  readonly #renamedSheets: ReadonlyMap<string, string>;
  readonly #expansions: Map<DefinedName, string | Obstacle> = new Map();
  #nameDepth: number = 0;

  constructor(scope: Scope, { isAlone, renamedSheets }: ImportSettings) {
    this.scope = scope;
    this.isAlone = isAlone;
    this.#renamedSheets = renamedSheets;
  }

  /** `home` is the id of the formula's sheet. Some writers begin the text with `=`, and most do not. */
  translate(text: string, home: number | undefined): ParsedFormula | Obstacle {
    this.hasFormulas = true;
    // Prefixes and spelt-out table references make a file's text longer than ours.
    if (text.length > 4 * MAX_FORMULA_LENGTH) return TOO_LONG;
    const source = text.replace(/^\s*=?/, '=');
    const tokens = tokenize(source);
    // INDIRECT may be building the name of another sheet.
    const namesSheet = ({ type, text }: Token): boolean => type === 'text' && text.includes('!');
    if (this.isAlone && /INDIRECT\(/i.test(source) && tokens.some(namesSheet)) return OTHER_SHEET;

    const variables = /\b(LET|LAMBDA)\(/i.test(source) ? variablesIn(source) : undefined;
    let respelt = '';
    for (const token of tokens) {
      const isVariable = variables?.has(token.start) || token.text.startsWith(VARIABLE_PREFIX);
      const piece = isVariable ? respellVariable(token) : this.#respell(token, home);
      if (piece instanceof Obstacle) return piece;
      respelt += piece;
      if (respelt.length > 2 * MAX_FORMULA_LENGTH) return TOO_LONG;
    }
    let formula = parseFormula(respelt);
    if (formula && /(ANCHORARRAY|SINGLE|_TRO_\w+)\(/.test(respelt))
      formula = parseFormula(callsToOperators(formula));
    if (!formula) return UNREADABLE;
    for (const [, column, row] of formula.text.matchAll(SPILL_REFERENCE)) this.spillAnchors.add(column + row);
    return formula.text.length > MAX_FORMULA_LENGTH ? TOO_LONG : formula;
  }

  /** For a formula that has no cell to be confined to, as in a name or a rule. */
  translateText(text: string, home: number | undefined): string | undefined {
    const formula = this.translate(text, home);
    return formula instanceof Obstacle ? undefined : formula.text;
  }

  #respell(token: Token, home: number | undefined): string | Obstacle {
    const { type } = token;
    if (type === 'foreign') {
      if (token.prefix !== OWN_FILE_PREFIX || !bodyOf(token)) return OTHER_FILE;
      return this.#respellName({ ...token, text: bodyOf(token), prefix: '' }, home);
    }
    // In a name, `!A1` is a cell of whatever sheet uses the name, as `A1` is here.
    if (type === 'unknown' && token.text === '!') return '';
    const prefix = token.prefix && this.#respellPrefix(token.prefix);
    const body = bodyOf(token);
    if (prefix instanceof Obstacle) return type === 'error' ? body : prefix;
    if (type === 'table') return this.#respellTable(body);
    if (type === 'function' && !prefix) return this.#respellCall(token, home);
    if (type !== 'name' && type !== 'function') return prefix + body;
    return this.#respellName({ ...token, text: prefix + body, prefix }, home);
  }

  #respellPrefix(prefix: string): string | Obstacle {
    const { sheet, lastSheet } = readPrefix(prefix);
    const [first, last] = [sheet, lastSheet].map(
      (name) => name && (this.#renamedSheets.get(name.toUpperCase()) ?? name),
    );
    const respelt = first === sheet && last === lastSheet ? prefix : stringifyPrefix(first!, last);
    if (!this.scope.hasSheets(respelt)) return OTHER_SHEET;
    return this.isAlone ? '' : respelt;
  }

  #respellTable(text: string): string | Obstacle {
    const reference = parseTableReference(text);
    if (!reference) return UNREADABLE;
    const { table, specifiers, columns } = reference;
    if (table && !this.scope.table(table)) return new Obstacle(`the table ${table}, which was not opened,`);
    return table && !specifiers.length && !columns.length ? table : stringifyTableReference(reference);
  }

  #respellCall(token: Token, home: number | undefined): string | Obstacle {
    const name = withoutPrefixes(bodyOf(token)).toUpperCase();
    if (isFileOperator(name) || this.scope.declarationOf(name)) return name;
    if (SPECIALIST_NAMES.has(name)) {
      this.awaited.add(name);
      // A lone sheet has always come in with the saved values of what it cannot calculate.
      if (!this.isAlone) return name;
    }
    return this.scope.name(name, home)
      ? this.#respellName(token, home)
      : new Obstacle(`the unknown function ${name}`);
  }

  #respellName(token: Token, home: number | undefined): string | Obstacle {
    const name = withoutPrefixes(bodyOf(token));
    if (readBoolean(name) !== undefined) return name;
    const defined = this.scope.name(name, home, this.isAlone ? undefined : readPrefix(token.prefix).sheet);
    const lost = new Obstacle(`the name ${name}, which cannot be calculated,`);
    if (defined && this.scope.lostNames.has(defined)) return lost;
    if (!this.isAlone) return token.prefix + name;
    if (defined) return this.#expand(defined, home, lost);
    return this.scope.table(name) || this.scope.declarationOf(name.toUpperCase()) ? name : lost;
  }

  /** What a name stands for, to be written in its place. */
  #expand(defined: DefinedName, home: number | undefined, lost: Obstacle): string | Obstacle {
    if (!this.#expansions.has(defined) && this.#nameDepth < MAX_NAME_DEPTH) {
      // This also stands for a name that is defined by itself.
      this.#expansions.set(defined, lost);
      this.#nameDepth++;
      const text = this.translateText(defined.formula, home)?.slice(1);
      this.#nameDepth--;
      const tokens = tokenize(text ?? '');
      // A relative reference in a name moves with the cell that uses the name.
      const isFixed = tokens.every((token) => token.type !== 'reference' || FIXED_REFERENCE.test(token.text));
      const standsAlone = tokens.length === 1 || /^LAMBDA\(/.test(text ?? '');
      if (text && isFixed) this.#expansions.set(defined, standsAlone ? text : `(${text})`);
    }
    return this.#expansions.get(defined) ?? lost;
  }
}

function respellVariable({ text }: Token): string {
  return text.startsWith(OPTIONAL_PREFIX) ? `[${withoutPrefixes(text)}]` : withoutPrefixes(text);
}
