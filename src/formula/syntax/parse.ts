import { quote, readBoolean } from '../coerce.js';
import { Matrix } from '../grid.js';
import { MAX_NESTING } from '../limits.js';
import { type Token, tokenize } from './tokenize.js';
import { CellError, fail, readError, type Value } from '../value.js';

export type Expression =
  | { type: 'constant'; value: Value | Matrix }
  /** `index` counts the formula's reference tokens. */
  | { type: 'reference'; index: number }
  | { type: 'name'; name: string }
  | { type: 'call'; name: string; args: (Expression | undefined)[] }
  | { type: 'unary'; operator: string; operand: Expression }
  /** Operators of one precedence, applied left to right. Flat, so that a long sum is not a deep tree. */
  | { type: 'chain'; operators: string[]; operands: Expression[] };

/** Loosest first. The prefix and postfix operators bind tighter than these, and the reference operators tighter still. */
const PRECEDENCE: readonly string[][] = [
  ['=', '<>', '<', '>', '<=', '>='],
  ['&'],
  ['+', '-'],
  ['*', '/'],
  ['^'],
];

/** The name of the function that a token calls. Files written by Excel put prefixes on newer functions. */
export function functionName(token: Token): string {
  return token.text.toUpperCase().replace(/^(_XL(FN|WS)\.)+/, '');
}

class Parser {
  readonly #tokens: Token[];
  #next: number = 1;
  #references: number = 0;
  #nesting: number = 0;

  constructor(formula: string) {
    this.#tokens = tokenize(formula).filter((token) => token.type !== 'space');
  }

  parse(): Expression {
    const expression = this.#binary(0);
    if (this.#token) this.#unexpected('an operator');
    return expression;
  }

  get #token(): Token | undefined {
    return this.#tokens[this.#next];
  }

  #sees(operators: string | readonly string[]): boolean {
    const token = this.#token;
    return token?.type === 'operator' && operators.includes(token.text);
  }

  #take(operators: string | readonly string[]): string | undefined {
    return this.#sees(operators) ? this.#tokens[this.#next++].text : undefined;
  }

  #unexpected(expected: string): never {
    const token = this.#token;
    const last = this.#tokens.at(-1)!;
    if (!token) {
      fail(
        '#ERROR!',
        `The formula ends after character ${last.start + last.text.length}: ${expected} is missing.`,
      );
    }
    const place = `at character ${token.start + 1}`;
    if (token.type === 'foreign') {
      fail(
        '#REF!',
        `${quote(token.text)} ${place} is outside this sheet: other sheets and tables cannot be used.`,
      );
    }
    if (token.type === 'unknown' && token.text[0] === '"')
      fail('#ERROR!', `The quote ${place} is never closed.`);
    fail('#ERROR!', `Unexpected ${quote(token.text)} ${place}: ${expected} belongs there.`);
  }

  #close(bracket: string): void {
    if (!this.#take(bracket)) this.#unexpected(`a closing ${bracket}`);
  }

  #nested(parse: () => Expression): Expression {
    if (++this.#nesting > MAX_NESTING) fail('#ERROR!', `A formula nests at most ${MAX_NESTING} levels deep.`);
    const expression = parse();
    this.#nesting--;
    return expression;
  }

  #chain(operand: () => Expression, operator: () => string | undefined): Expression {
    const operands = [operand()];
    const operators: string[] = [];
    for (let text = operator(); text; text = operator()) {
      operators.push(text);
      operands.push(operand());
    }
    return operators.length ? { type: 'chain', operators, operands } : operands[0];
  }

  #binary(level: number): Expression {
    return level < PRECEDENCE.length
      ? this.#chain(
          () => this.#binary(level + 1),
          () => this.#take(PRECEDENCE[level]),
        )
      : this.#percent(this.#prefixed());
  }

  #percent(operand: Expression): Expression {
    return this.#take('%')
      ? this.#nested(() => this.#percent({ type: 'unary', operator: '%', operand }))
      : operand;
  }

  #prefixed(): Expression {
    const operator = this.#take('-+@');
    if (operator) return { type: 'unary', operator, operand: this.#nested(() => this.#prefixed()) };
    return this.#chain(
      () =>
        this.#chain(
          () => this.#spilled(),
          () => this.#take(':'),
        ),
      () => (this.#seesIntersection() ? ' ' : undefined),
    );
  }

  #seesIntersection(): boolean {
    const previous = this.#tokens[this.#next - 1];
    const token = this.#token;
    return (
      !!token &&
      token.start > previous.start + previous.text.length &&
      (['reference', 'error'].includes(previous.type) || ')#'.includes(previous.text)) &&
      (['reference', 'error', 'function'].includes(token.type) || token.text === '(')
    );
  }

  #spilled(): Expression {
    const operand = this.#primary();
    return this.#take('#') ? { type: 'unary', operator: '#', operand } : operand;
  }

  #primary(): Expression {
    if (this.#take('(')) {
      const inner = this.#nested(() => this.#binary(0));
      this.#close(')');
      return inner;
    }
    if (this.#take('{')) return { type: 'constant', value: this.#array() };
    const token = this.#token;
    if (token?.type === 'function') return this.#nested(() => this.#call(functionName(token)));
    if (token?.type === 'reference') {
      this.#next++;
      return { type: 'reference', index: this.#references++ };
    }
    if (token?.type === 'name' && readBoolean(token.text) === undefined) {
      this.#next++;
      return { type: 'name', name: token.text };
    }
    return { type: 'constant', value: this.#constant('a value') };
  }

  #call(name: string): Expression {
    this.#next += 2;
    const args: (Expression | undefined)[] = [];
    if (!this.#sees(')')) {
      do args.push(this.#sees(',;)') ? undefined : this.#binary(0));
      while (this.#take(',;'));
    }
    this.#close(')');
    return { type: 'call', name, args };
  }

  #constant(expected: string): Value {
    const { type, text = '' } = this.#token ?? {};
    let value: Value | undefined;
    if (type === 'text') value = text.slice(1, -1).replaceAll('""', '"');
    if (type === 'name') value = readBoolean(text);
    if (type === 'number')
      value = isFinite(+text) ? +text : new CellError('#NUM!', `${text} is too large a number.`);
    if (type === 'error') {
      value = /ref/i.test(text)
        ? new CellError('#REF!', 'The formula refers to a cell that was deleted or is off the sheet.')
        : readError(text);
    }
    if (value === undefined) this.#unexpected(expected);
    this.#next++;
    return value;
  }

  #array(): Matrix {
    const rows: Value[][] = [];
    do {
      const row: Value[] = [];
      do {
        const sign = this.#take('-+');
        if (sign && this.#token?.type !== 'number') this.#unexpected('a number');
        const value = this.#constant('a constant');
        row.push(sign === '-' && typeof value === 'number' ? 0 - value : value);
      } while (this.#take(','));
      rows.push(row);
    } while (this.#take(';'));
    this.#close('}');
    const columns = rows[0].length;
    if (rows.some((row) => row.length !== columns))
      fail('#ERROR!', 'The rows of an array must be equally long.');
    return new Matrix(rows.length, columns, rows.flat());
  }
}

/** Parses a formula that starts with `=`. Throws a `CellError` that says what is wrong and where. */
export function parse(formula: string): Expression {
  return new Parser(formula).parse();
}
