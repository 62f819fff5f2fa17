import type { CSSResult } from 'lit';
import type { Contribution } from './contribution.js';
import type { Core } from './core.js';

/** One folder of `features/`. */
export interface Feature<Strings = object> {
  styles?: CSSResult;
  /**
   * Runs once for each element, in its constructor and also on a server, so it must not touch the page.
   * `strings` is updated in place when the page assigns new ones, so read from it at each use.
   */
  create(core: Core, strings: Strings): Contribution;
}
