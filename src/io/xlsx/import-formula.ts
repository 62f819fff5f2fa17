import type { Area } from '../../formula/area.js';
import { readBoolean } from '../../formula/coerce.js';
import { MAX_FORMULA_LENGTH } from '../../formula/limits.js';
import { functionName } from '../../formula/syntax/parse.js';
import { type Token, tokenize } from '../../formula/syntax/tokenize.js';
import type { DeclarationOf } from '../xlsx-support.js';
import { confineToArea, confineToCell } from './confine-formula.js';
import { closingIndex, treeOf } from './formula-tree.js';
import type { Workbook } from './read-workbook.js';

/** How deep names may be defined by other names. It also ends a name that is defined by itself. */
const MAX_NAME_DEPTH = 16;

/** Turns the formulas of one worksheet into ours. */
export class FormulaImporter {
  readonly #workbook: Workbook;
  readonly #declarationOf: DeclarationOf;
  readonly #expansions: Map<string, string | undefined> = new Map();

  constructor(workbook: Workbook, declarationOf: DeclarationOf) {
    this.#workbook = workbook;
    this.#declarationOf = declarationOf;
  }

  /**
   * `undefined` for a formula that cannot run here. `extent` is what it may fill: one cell for an ordinary
   * formula, whatever it needs for one that spills, or the area of a Ctrl+Shift+Enter formula.
   */
  translate(text: string, extent: 'cell' | 'spill' | Area): string | undefined {
    const body = this.#respell(text.replace(/^=/, ''), 0);
    const formula = `=${body}`;
    const tree = body && treeOf(formula);
    if (!tree) return undefined;
    if (extent === 'spill') return formula;
    const confined =
      extent === 'cell'
        ? confineToCell(formula, tree, this.#declarationOf)
        : confineToArea(formula, tree, extent, this.#declarationOf);
    return confined && confined.length <= MAX_FORMULA_LENGTH ? confined : undefined;
  }

  #respell(text: string, depth: number): string | undefined {
    if (text.length > 2 * MAX_FORMULA_LENGTH) return undefined;
    const tokens = tokenize(text);
    // INDIRECT may be building the name of another sheet.
    if (/INDIRECT\(/i.test(text) && tokens.some(({ type, text }) => type === 'text' && text.includes('!'))) {
      return undefined;
    }
    let result = '';
    for (let index = 0; index < tokens.length; index++) {
      const piece = this.#respellToken(tokens, index, depth);
      if (piece === undefined || (result += piece).length >= MAX_FORMULA_LENGTH) return undefined;
    }
    return result;
  }

  #respellToken(tokens: Token[], index: number, depth: number): string | undefined {
    const { type, text } = tokens[index];
    if (type === 'foreign') {
      const sheet = text.replace(/^'|'?!$/g, '').replaceAll("''", "'");
      return text.endsWith('!') && sheet.toLowerCase() === this.#workbook.worksheet.name.toLowerCase()
        ? ''
        : undefined;
    }
    if (type === 'name' && readBoolean(text) === undefined) {
      return /^_xlpm\./i.test(text) ? text.slice('_xlpm.'.length) : this.#expand(text.toUpperCase(), depth);
    }
    if (type !== 'function') return text;
    const name = functionName(tokens[index]);
    if (name !== 'ANCHORARRAY' && name !== 'SINGLE') {
      return this.#declarationOf(name) ? name : undefined;
    }
    // These are how a file spells the operators `#` and `@`.
    const closing = closingIndex(tokens, index + 1);
    const isOneCall =
      tokens[index + 2]?.type === 'function' && closingIndex(tokens, index + 3) === closing - 1;
    if (name === 'ANCHORARRAY' || closing === index + 3 || isOneCall) {
      tokens[index + 1].text = '';
      tokens[closing].text = name === 'SINGLE' ? '' : '#';
    }
    return name === 'SINGLE' ? '@' : '';
  }

  /** A sheet has no names, so a name gives way to what it stands for. */
  #expand(name: string, depth: number): string | undefined {
    const definition = this.#workbook.names.get(name);
    if (!definition || depth > MAX_NAME_DEPTH) return undefined;
    if (!this.#expansions.has(name)) {
      const text = this.#respell(definition, depth + 1) ?? '';
      const tokens = tokenize(text);
      // A relative reference in a name moves with the cell that uses the name.
      const isFixed = tokens.every(
        ({ type, text }) => type !== 'reference' || /^(:?\$([a-z]+|\d+))+$/i.test(text),
      );
      this.#expansions.set(name, text && isFixed ? (tokens.length > 1 ? `(${text})` : text) : undefined);
    }
    return this.#expansions.get(name);
  }
}
