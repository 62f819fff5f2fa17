import { limitText, MAX_LAMBDA_CALLS } from '../limits.js';
import type { Operand } from '../value-grid.js';
import { CellError } from '../value.js';

/** Leaves the JavaScript stack, for `#drive` to go on with the innermost call. */
const UNWIND = Symbol();
const OVERFLOW = Symbol();

/** How many closures deep the calls of one formula may be on the JavaScript stack. */
const DEPTH_BUDGET = 200;

const TOO_DEEP = new CellError(
  '#NUM!',
  `LAMBDA calls nest at most ${limitText(MAX_LAMBDA_CALLS)} deep. Does the recursion ever end?`,
);

/** A call that has begun. */
export interface Call {
  readonly run: () => Operand;
  /** How many closures deep its body is. */
  readonly depth: number;
  readonly caller: Call | undefined;
  readonly level: number;
  /** How many steps, that is calls and volatile functions, its body has begun. */
  steps: number;
  /** The results of those steps that must not be taken twice. */
  results: Operand[] | undefined;
}

/**
 * Lets LAMBDA calls nest deeper than the JavaScript stack allows. When that is nearly full it is unwound, and the
 * innermost call runs on its own. Each caller then runs again from its start, and is handed the results it waits for.
 */
export class CallStack {
  /** The innermost call of the running formula. */
  current: Call | undefined;
  /** How many closures deep the JavaScript stack is, counting the formulas that wait for this one. */
  depth: number = 0;
  /** The depth at which the outermost call began. */
  #base: number = 0;
  /** Grows with each volatile step. */
  #volatileSteps: number = 0;

  call(run: () => Operand, depth: number): Operand {
    const caller = this.current;
    if (!caller) return this.#drive({ run, depth, caller, level: 1, steps: 0, results: undefined });
    const step = caller.steps++;
    const known = caller.results?.[step];
    if (known !== undefined) return known;
    if (caller.level === MAX_LAMBDA_CALLS) throw OVERFLOW;
    this.current = { run, depth, caller, level: caller.level + 1, steps: 0, results: undefined };
    if (this.depth - this.#base > DEPTH_BUDGET) throw UNWIND;
    const volatileSteps = this.#volatileSteps;
    this.depth += depth;
    const result = run();
    this.depth -= depth;
    this.current = caller;
    if (caller.results || volatileSteps !== this.#volatileSteps) (caller.results ??= [])[step] = result;
    return result;
  }

  /** Calls a volatile function. A body that runs again must get the same result, or it might go another way. */
  once(evaluate: () => Operand): Operand {
    const call = this.current;
    if (!call) return evaluate();
    this.#volatileSteps++;
    // The arguments take steps of their own, so they are evaluated either way.
    const result = evaluate();
    const results = (call.results ??= []);
    const step = call.steps++;
    return results[step] === undefined ? (results[step] = result) : results[step];
  }

  #drive(first: Call): Operand {
    const outerBase = this.#base;
    const base = this.depth;
    let result: Operand = null;
    for (this.current = first; this.current;) {
      const call: Call = this.current;
      this.#base = base;
      this.depth = base + call.depth;
      call.steps = 0;
      try {
        result = call.run();
        const { caller } = call;
        if (caller) (caller.results ??= [])[caller.steps - 1] = result;
        this.current = caller;
      } catch (thrown) {
        if (thrown === UNWIND) continue;
        if (thrown !== OVERFLOW) throw thrown;
        // As a value in the innermost call, the error would not stop a recursion that branches.
        result = TOO_DEEP;
        this.current = undefined;
      }
    }
    this.#base = outerBase;
    this.depth = base;
    return result;
  }
}
