import { readBoolean } from '../coerce.js';
import { MAX_NESTING } from '../limits.js';
import { fail } from '../value.js';
import { readArray, readConstant } from './constants.js';
import { type Arguments, type Expression, mayBeReference, type Spans } from './expression.js';
import { readPrefix } from './names.js';
import { parseTableReference } from './table-reference.js';
import { TokenReader } from './token-reader.js';
import { bodyOf, type Token, type TokenType } from './tokenize.js';

/** Loosest first. The prefix and postfix operators bind tighter, and the reference operators tighter still. */
const PRECEDENCE: readonly string[][] = [
  ['=', '<>', '<', '>', '<=', '>='],
  ['&'],
  ['+', '-'],
  ['*', '/'],
  ['^'],
];

/** The tokens between which a space is the intersection operator. */
const INTERSECTS: readonly TokenType[] = ['reference', 'error', 'name', 'table'];

/** The name of the function that a token calls. Files written by Excel put prefixes on newer functions. */
export function functionName(token: Token): string {
  return token.text.toUpperCase().replace(/^(_XL(FN|WS)\.)+/, '');
}

/** A recursive descent parser, with precedence climbing for the binary operators. */
class Parser {
  readonly #tokens: TokenReader;
  readonly #spans: Spans | undefined;
  #references: number = 0;
  #literals: number = 0;
  #nesting: number = 0;

  constructor(formula: string, spans: Spans | undefined) {
    this.#tokens = new TokenReader(formula);
    this.#spans = spans;
  }

  parse(): Expression {
    const expression = this.#union('an operator');
    if (this.#tokens.next) this.#tokens.unexpected('an operator');
    return expression;
  }

  /** Records that an expression spans from `start` to the last token read. */
  #node(start: number, expression: Expression): Expression {
    this.#spans?.set(expression, [start, this.#tokens.end]);
    return expression;
  }

  #nested<T>(parse: () => T): T {
    if (++this.#nesting > MAX_NESTING) fail('#ERROR!', `A formula nests at most ${MAX_NESTING} levels deep.`);
    const parsed = parse();
    this.#nesting--;
    return parsed;
  }

  /** Parses the rest of a chain whose first operand began at `start`. */
  #chain(
    start: number,
    first: Expression,
    operand: () => Expression,
    operator: () => string | undefined,
  ): Expression {
    const operands = [first];
    const operators: string[] = [];
    for (let text = operator(); text; text = operator()) {
      operators.push(text);
      operands.push(operand());
    }
    return operators.length ? this.#node(start, { type: 'chain', operators, operands }) : operands[0];
  }

  /** `expected` is for the error message at a comma that does not join references. */
  #union(expected: string): Expression {
    const tokens = this.#tokens;
    let comma: Token | undefined;
    const { start } = tokens;
    let operand = this.#binary(0);
    return this.#chain(
      start,
      operand,
      () => {
        operand = this.#binary(0);
        return mayBeReference(operand) ? operand : tokens.unexpected(expected, comma);
      },
      () => {
        comma = tokens.next;
        return mayBeReference(operand) && tokens.accept(',;') ? ',' : undefined;
      },
    );
  }

  /** Parses the operators of precedence `min` and up. Recurses only for operators that are present. */
  #binary(min: number): Expression {
    const tokens = this.#tokens;
    const { start } = tokens;
    let expression = this.#percent(start, this.#prefixed());
    for (let level = PRECEDENCE.length - 1; level >= min; level--) {
      if (!tokens.isAt(PRECEDENCE[level])) continue;
      const operands = [expression];
      const operators: string[] = [];
      for (let operator; (operator = tokens.accept(PRECEDENCE[level]));) {
        operators.push(operator);
        operands.push(this.#binary(level + 1));
      }
      expression = this.#node(start, { type: 'chain', operators, operands });
    }
    return expression;
  }

  #percent(start: number, operand: Expression): Expression {
    if (!this.#tokens.accept('%')) return operand;
    return this.#nested(() =>
      this.#percent(start, this.#node(start, { type: 'unary', operator: '%', operand })),
    );
  }

  #prefixed(): Expression {
    const { start } = this.#tokens;
    const operator = this.#tokens.accept('-+@');
    if (operator) return this.#unary(start, operator);
    const range = this.#range();
    return this.#isAtIntersection() ? this.#intersections(start, range) : range;
  }

  #unary(start: number, operator: string): Expression {
    return this.#node(start, { type: 'unary', operator, operand: this.#nested(() => this.#prefixed()) });
  }

  #intersections(start: number, first: Expression): Expression {
    return this.#chain(
      start,
      first,
      () => this.#range(),
      () => (this.#isAtIntersection() ? ' ' : undefined),
    );
  }

  #range(): Expression {
    const { start } = this.#tokens;
    const first = this.#spilled();
    if (!this.#tokens.isAt(':')) return first;
    return this.#chain(
      start,
      first,
      () => this.#spilled(),
      () => this.#tokens.accept(':'),
    );
  }

  #isAtIntersection(): boolean {
    const { previous, next, start, end } = this.#tokens;
    return (
      !!next &&
      start > end &&
      // `SUM (A1)` is a mistake, not the intersection of a name and a range.
      !(previous.type === 'name' && next.text === '(') &&
      (INTERSECTS.includes(previous.type) || ')#'.includes(previous.text)) &&
      (INTERSECTS.includes(next.type) || next.type === 'function' || next.text === '(')
    );
  }

  #spilled(): Expression {
    const { start } = this.#tokens;
    const operand = this.#invoked(start, this.#primary());
    return this.#tokens.accept('#') ? this.#node(start, { type: 'unary', operator: '#', operand }) : operand;
  }

  /** Parses the calls that directly follow a value, as in `LAMBDA(x,x)(1)`. */
  #invoked(start: number, callee: Expression): Expression {
    const tokens = this.#tokens;
    const isCallable = callee.type === 'call' || callee.type === 'invoke' || callee.type === 'name';
    if (!isCallable || !tokens.isAt('(') || tokens.start > tokens.end) return callee;
    return this.#nested(() =>
      this.#invoked(start, this.#node(start, { type: 'invoke', callee, args: this.#arguments() })),
    );
  }

  #primary(): Expression {
    const tokens = this.#tokens;
    const { start } = tokens;
    if (!tokens.accept('(')) return this.#node(start, this.#term());
    const inner = this.#nested(() => this.#union('a closing )'));
    tokens.close(')');
    return inner;
  }

  #term(): Expression {
    const tokens = this.#tokens;
    if (tokens.accept('{')) return { type: 'array', rows: readArray(tokens) };
    const token = tokens.next ?? tokens.unexpected('a value');
    const { type, text, prefix } = token;
    if (type === 'number' || type === 'text') {
      return { type: 'constant', value: readConstant(tokens, 'a value'), literal: this.#literals++ };
    }
    if (
      !['reference', 'function', 'name', 'table'].includes(type) ||
      (type === 'name' && readBoolean(text) !== undefined)
    ) {
      return { type: 'constant', value: readConstant(tokens, 'a value') };
    }
    tokens.skip();
    if (type === 'reference') return { type: 'reference', index: this.#references++ };
    if (type === 'table') {
      const reference = parseTableReference(bodyOf(token));
      return reference
        ? { type: 'table', ...reference }
        : tokens.unexpected('a column or a part of a table', token);
    }
    if (!prefix) {
      if (type === 'name') return { type: 'name', name: text };
      return { type: 'call', name: functionName(token), args: this.#nested(() => this.#arguments()) };
    }
    const { sheet, lastSheet } = readPrefix(prefix);
    if (lastSheet !== undefined) tokens.unexpected('a reference to cells', token);
    return { type: 'name', name: bodyOf(token), sheet };
  }

  /** Starts at the opening parenthesis. */
  #arguments(): Arguments {
    const tokens = this.#tokens;
    const args: Arguments = [];
    tokens.skip();
    if (!tokens.isAt(')')) {
      do args.push(tokens.isAt(',;)') ? undefined : this.#binary(0));
      while (tokens.accept(',;'));
    }
    tokens.close(')');
    return args;
  }
}

/** Parses a formula that starts with `=`. Throws a `CellError` that says what is wrong and where. */
export function parse(formula: string, spans?: Spans): Expression {
  return new Parser(formula, spans).parse();
}
