import { MAX_LAMBDA_CALLS, withCommas } from '../limits.js';
import type { Operand } from '../value-grid.js';
import { CellError } from '../value.js';

/** Thrown to unwind the JavaScript stack to `#trampoline`, which resumes the innermost call. */
const UNWIND = Symbol();
const OVERFLOW = Symbol();

/** How many nested closures one formula's LAMBDA calls may put on the JavaScript stack. */
const DEPTH_BUDGET = 200;

const TOO_DEEP = new CellError(
  '#NUM!',
  `LAMBDA calls nest at most ${withCommas(MAX_LAMBDA_CALLS)} deep. Does the recursion ever end?`,
);

export interface CallFrame {
  readonly run: () => Operand;
  /** The nesting depth of the body's closures. */
  readonly depth: number;
  readonly caller: CallFrame | undefined;
  readonly level: number;
  /** How many steps (LAMBDA calls and volatile function calls) the body has begun. */
  steps: number;
  /** By step, the results that a replay must reuse. */
  results: Operand[] | undefined;
}

/**
 * A trampoline with replay, so that LAMBDA calls can nest deeper than the JavaScript stack. A nearly full stack is
 * unwound, and the innermost call runs alone. Each caller then reruns from its start, reusing recorded results.
 */
export class CallStack {
  /** The innermost call of the running formula. */
  current: CallFrame | undefined;
  /** The depth of the JavaScript stack in closures, counting the formulas that wait for this one. */
  depth: number = 0;
  /** The depth at which the outermost call began. */
  #base: number = 0;
  #volatileSteps: number = 0;

  call(run: () => Operand, depth: number): Operand {
    const caller = this.current;
    if (!caller) return this.#trampoline({ run, depth, caller, level: 1, steps: 0, results: undefined });
    const step = caller.steps++;
    const recorded = caller.results?.[step];
    if (recorded !== undefined) return recorded;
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

  /** Calls a volatile function. A replay must get the same result, or it might take another branch. */
  once(evaluate: () => Operand): Operand {
    const call = this.current;
    if (!call) return evaluate();
    this.#volatileSteps++;
    // The arguments count steps of their own, so a replay evaluates them too.
    const result = evaluate();
    const results = (call.results ??= []);
    const step = call.steps++;
    return results[step] === undefined ? (results[step] = result) : results[step];
  }

  #trampoline(first: CallFrame): Operand {
    const outerBase = this.#base;
    const base = this.depth;
    let result: Operand = null;
    for (this.current = first; this.current;) {
      const call: CallFrame = this.current;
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
        // Abandon every frame: as a mere value, the error would not stop a recursion that branches.
        result = TOO_DEEP;
        this.current = undefined;
      }
    }
    this.#base = outerBase;
    this.depth = base;
    return result;
  }
}
