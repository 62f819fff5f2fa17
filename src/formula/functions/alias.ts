import type { Definition } from '../declaration.js';

/** A definition and its copy under another name, usually the name from before Excel 2010. */
export function withAlias(alias: string, definition: Definition): Definition[] {
  const [signature, ...rest] = definition;
  return [definition, [signature.replace(/[^(]+/, alias), ...rest]];
}
