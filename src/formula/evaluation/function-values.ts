import type { Declaration, Lazy } from '../declaration.js';
import { Lambda } from '../lambda.js';
import type { Operand } from '../value-grid.js';
import { CellError } from '../value.js';
import { arityProblem, compileCall } from './call.js';
import type { Runtime, Scope } from './runtime.js';

/** A compiled LAMBDA, without its captured variables. */
export interface LambdaCode {
  readonly parameters: number;
  /** Counts the parameters up to the last that is not in brackets. */
  readonly required: number;
  body: Lazy;
  depth: number;
}

/** The value of a LAMBDA: its code and its captured variables. */
export class Closure extends Lambda {
  readonly name: undefined;
  readonly #code: LambdaCode;
  readonly #scope: Scope | undefined;
  readonly #runtime: Runtime;

  constructor(code: LambdaCode, runtime: Runtime) {
    super();
    this.#code = code;
    this.#scope = runtime.scope;
    this.#runtime = runtime;
  }

  get arity(): number {
    return this.#code.parameters;
  }

  accepts(count: number): boolean {
    return count >= this.#code.required && count <= this.#code.parameters;
  }

  call(...args: (Operand | undefined)[]): Operand {
    const { parameters, required, body, depth } = this.#code;
    if (!this.accepts(args.length)) {
      const takes = required < parameters ? `${required} to ${parameters}` : parameters;
      return new CellError(
        '#VALUE!',
        `The LAMBDA takes ${takes} argument${takes === 1 ? '' : 's'}, not ${args.length}.`,
      );
    }
    const runtime = this.#runtime;
    const callerScope = runtime.scope;
    let scope = this.#scope;
    for (let index = 0; index < parameters; index++) scope = { value: args[index], outer: scope };
    runtime.checkTime();
    const result = runtime.calls.call(() => {
      runtime.scope = scope;
      return body();
    }, depth);
    runtime.scope = callerScope;
    return result;
  }
}

/** The value of a function's bare name, as in `BYROW(A1:C9,SUM)`. */
export class NamedFunction extends Lambda {
  readonly name: string;
  readonly arity: undefined;
  readonly #declaration: Declaration;
  readonly #runtime: Runtime;
  /** Compiled calls, by argument count. Each reads its arguments from `#args`. */
  readonly #calls: Lazy[] = [];
  #args: (Operand | undefined)[] = [];

  constructor(declaration: Declaration, runtime: Runtime) {
    super(new CellError('#NAME?', `The function ${declaration.name} needs brackets after it.`));
    this.name = declaration.name;
    this.#declaration = declaration;
    this.#runtime = runtime;
  }

  accepts(count: number): boolean {
    return !arityProblem(this.#declaration, count);
  }

  call(...args: (Operand | undefined)[]): Operand {
    const problem = arityProblem(this.#declaration, args.length);
    if (problem) return new CellError('#VALUE!', problem);
    this.#runtime.checkTime();
    const evaluate = (this.#calls[args.length] ??= compileCall(
      this.#declaration,
      args.map((_, index) => () => this.#args[index] ?? null),
      this.#runtime,
    ));
    // Reading a cell may re-enter this function for another formula.
    const outer = this.#args;
    this.#args = args;
    const result = evaluate();
    this.#args = outer;
    return result;
  }
}
