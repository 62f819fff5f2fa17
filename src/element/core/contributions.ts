import type { ReactiveControllerHost } from 'lit';
import type { Contribution, Hooks } from './contribution.js';

type Answer<Name extends keyof Hooks> = ReturnType<Hooks[Name]>;
type Method<Name extends keyof Hooks> = (...args: Parameters<Hooks[Name]>) => Answer<Name>;

/** Calls hooks on the contributions of one element, in the order that they were added. */
export class Contributions {
  readonly all: Contribution[] = [];
  readonly #host: ReactiveControllerHost;
  /** Bound methods by hook, cached because some hooks run for each cell of each frame. */
  #methods: { [Name in keyof Hooks]?: unknown[] } = {};

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** Only for use while the element is being constructed. */
  add(...contributions: Contribution[]): void {
    this.all.push(...contributions);
    this.#methods = {};
    for (const contribution of contributions) this.#host.addController(contribution);
  }

  call<Name extends keyof Hooks>(name: Name, ...args: Parameters<Hooks[Name]>): Answer<Name>[] {
    return this.#methodsFor(name).map((method) => method(...args));
  }

  /** Calls a hook and folds the truthy answers into one, without building an array. */
  join<Name extends keyof Hooks>(
    join: (first: NonNullable<Answer<Name>>, second: NonNullable<Answer<Name>>) => Answer<Name>,
    name: Name,
    ...args: Parameters<Hooks[Name]>
  ): Answer<Name> | undefined {
    const methods = this.#methodsFor(name);
    let joined: Answer<Name> | undefined;
    for (let index = 0; index < methods.length; index++) {
      const answer = methods[index](...args);
      if (answer) joined = joined ? join(joined, answer) : answer;
    }
    return joined;
  }

  /** Calls a hook until a contribution gives a truthy answer. */
  first<Name extends keyof Hooks>(name: Name, ...args: Parameters<Hooks[Name]>): Answer<Name> | undefined {
    for (const method of this.#methodsFor(name)) {
      const answer = method(...args);
      if (answer) return answer;
    }
    return undefined;
  }

  #methodsFor<Name extends keyof Hooks>(name: Name): Method<Name>[] {
    return (this.#methods[name] ??= this.all.flatMap(
      (contribution) => contribution[name]?.bind(contribution) ?? [],
    )) as Method<Name>[];
  }
}
