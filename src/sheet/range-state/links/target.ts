import { refuse } from '../../arguments.js';

/** Excel's limit. */
const MAX_LINK_LENGTH = 2_079;

/** Whether a link leads into the workbook: `#B2`, `#Rates!A1:C9` or `#Total`. */
export function isInternalLink(target: string): boolean {
  return target[0] === '#';
}

/** Whether a link is safe to store and open. The scheme must come first, so that no prefix can disguise it. */
export function isAllowedLink(target: string): boolean {
  return target.length <= MAX_LINK_LENGTH && /^(?:https?:\/\/(?=[^\s/])|mailto:|#)\P{Cc}+$/iu.test(target);
}

export function checkLink(target: unknown): string {
  if (typeof target === 'string' && isAllowedLink(target)) return target;
  return refuse('A link', 'an http, https or mailto address, or a place such as "#Sheet2!A1"', target);
}
