import type { Definition } from '../declaration.js';

/** A function, and the same one under another name, mostly the one it had before Excel 2010. */
export function withAlias(alias: string, definition: Definition): Definition[] {
  const [signature, ...rest] = definition;
  return [definition, [signature.replace(/[^(]+/, alias), ...rest]];
}
