import type { CSSResult } from 'lit';
import type { Contribution } from './contribution.js';
import type { Core } from './core.js';

/** One folder of `features/`. */
export interface Feature<Strings = object> {
  styles?: CSSResult;
  /**
   * Runs once for each element, in its constructor and also on a server, so it must not touch the page.
   * `words` stays the same object when the page assigns `strings`: read from it at each use.
   */
  create(core: Core, strings: Strings): Contribution;
}
