import { quote } from '../coerce.js';
import { fail } from '../value.js';
import { type Token, tokenize } from './tokenize.js';

/** The parser's cursor over a formula's tokens. It skips the leading `=` and spaces, and throws syntax errors. */
export class TokenReader {
  readonly #tokens: Token[];
  #next: number = 1;

  constructor(formula: string) {
    this.#tokens = tokenize(formula).filter((token) => token.type !== 'space');
  }

  get next(): Token | undefined {
    return this.#tokens[this.#next];
  }

  get previous(): Token {
    return this.#tokens[this.#next - 1];
  }

  /** Where the next token starts. */
  get start(): number {
    return this.next?.start ?? this.end;
  }

  /** Where the previous token ends. */
  get end(): number {
    const { start, text } = this.previous;
    return start + text.length;
  }

  skip(): void {
    this.#next++;
  }

  isAt(operators: string | readonly string[]): boolean {
    const token = this.next;
    return token?.type === 'operator' && operators.includes(token.text);
  }

  accept(operators: string | readonly string[]): string | undefined {
    return this.isAt(operators) ? this.#tokens[this.#next++].text : undefined;
  }

  close(bracket: string): void {
    if (!this.accept(bracket)) this.unexpected(`a closing ${bracket}`);
  }

  unexpected(expected: string, token: Token | undefined = this.next): never {
    if (!token) fail('#ERROR!', `The formula ends after character ${this.end}: ${expected} is missing.`);
    const place = `at character ${token.start + 1}`;
    if (token.type === 'foreign') {
      fail(
        '#REF!',
        `${quote(token.text)} ${place} is in another file, and links to files cannot be calculated.`,
      );
    }
    if (token.type === 'unknown' && token.text[0] === '"')
      fail('#ERROR!', `The quote ${place} is never closed.`);
    fail('#ERROR!', `Unexpected ${quote(token.text)} ${place}: ${expected} belongs there.`);
  }
}
