import type { ReactiveControllerHost } from 'lit';
import type { Contribution, Hooks } from './contribution.js';

type Answer<Name extends keyof Hooks> = ReturnType<Hooks[Name]>;
type Method<Name extends keyof Hooks> = (...details: Parameters<Hooks[Name]>) => Answer<Name>;

/** Everything that was contributed to one element, in order. */
export class Contributions {
  readonly all: Contribution[] = [];
  readonly #host: ReactiveControllerHost;
  /** Kept, because some hooks are called for each cell of each frame. */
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

  /** Calls a hook of all that have it, and gives their answers. */
  call<Name extends keyof Hooks>(name: Name, ...details: Parameters<Hooks[Name]>): Answer<Name>[] {
    return this.#methodsFor(name).map((method) => method(...details));
  }

  /** Like `call`, but joins the answers into one as they come, and leaves out those that are missing. */
  join<Name extends keyof Hooks>(
    join: (first: NonNullable<Answer<Name>>, second: NonNullable<Answer<Name>>) => Answer<Name>,
    name: Name,
    ...details: Parameters<Hooks[Name]>
  ): Answer<Name> | undefined {
    const methods = this.#methodsFor(name);
    let joined: Answer<Name> | undefined;
    for (let place = 0; place < methods.length; place++) {
      const answer = methods[place](...details);
      if (answer) joined = joined ? join(joined, answer) : answer;
    }
    return joined;
  }

  /** Calls a hook until one of them has an answer. */
  first<Name extends keyof Hooks>(name: Name, ...details: Parameters<Hooks[Name]>): Answer<Name> | undefined {
    for (const method of this.#methodsFor(name)) {
      const answer = method(...details);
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
