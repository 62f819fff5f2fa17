// Where `number-sheet/functions` meets the engine. The families beside this file are loaded only by that entry.
import { type Declaration, declareFunction, type Definition } from '../declaration.js';
import { CellError, type Value } from '../value.js';
import { LOAD_SPECIALIST, SPECIALIST_NAMES } from './names.js';

/** Tells whether a value is a text in which the pattern occurs. Throws a `CellError` for a bad pattern. */
export type RegexMatcher = (pattern: string) => (value: Value) => boolean;

/** A workbook that has met something which it cannot calculate without the entry. */
export interface LoadSubscriber {
  /** Its formulas must be compiled and calculated again. */
  specialistLoaded(): void;
}

const declarations = new Map<string, Declaration>();
let matcher: RegexMatcher | undefined;

// Weakly held: on a page that never loads the entry, a workbook must still be free to go.
const waiters = new Set<WeakRef<LoadSubscriber>>();
const known = new WeakSet<LoadSubscriber>();
const collected = new FinalizationRegistry<WeakRef<LoadSubscriber>>((reference) => waiters.delete(reference));

/** Empty until the entry is loaded. */
export const SPECIALIST_FUNCTIONS: ReadonlyMap<string, Declaration> = declarations;

/** Undefined until the entry is loaded. */
export function regexMatcher(): RegexMatcher | undefined {
  return matcher;
}

/** The result of a call to a specialist function that is not loaded. Undefined for any other name. */
export function notLoadedError(name: string): CellError | undefined {
  return SPECIALIST_NAMES.has(name)
    ? new CellError('#NAME?', `The function ${name} is not loaded. ${LOAD_SPECIALIST}`)
    : undefined;
}

/**
 * Has the waiter told, once, when the entry loads. Call it on meeting something missing and not for every workbook,
 * since a weak reference keeps its target until the running script ends.
 */
export function waitForSpecialist(waiter: LoadSubscriber): void {
  if (known.has(waiter)) return;
  const reference = new WeakRef(waiter);
  known.add(waiter);
  waiters.add(reference);
  collected.register(waiter, reference);
}

/** A second load changes nothing. */
export function provideSpecialist(definitions: readonly Definition[], matchRegex: RegexMatcher): void {
  if (matcher) return;
  matcher = matchRegex;
  for (const declaration of definitions.map(declareFunction)) declarations.set(declaration.name, declaration);
  for (const reference of waiters) reference.deref()?.specialistLoaded();
  waiters.clear();
}
