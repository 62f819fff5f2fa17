// Connects the optional entry point `number-sheet/functions` to the engine. Only that entry loads the folders here.
import { type Declaration, declareFunction, type Definition } from '../declaration.js';
import { CellError, type Value } from '../value.js';
import { LOAD_SPECIALIST, SPECIALIST_NAMES } from './names.js';

/** Compiles a pattern to a test for text that contains a match. Throws a `CellError` for a bad pattern. */
export type RegexMatcher = (pattern: string) => (value: Value) => boolean;

/** A workbook with a formula that cannot be calculated until the entry loads. */
export interface LoadSubscriber {
  /** Must recompile and recalculate the workbook's formulas. */
  specialistLoaded(): void;
}

const declarations = new Map<string, Declaration>();
let matcher: RegexMatcher | undefined;

// Held weakly, so that workbooks can be garbage-collected on a page that never loads the entry.
const subscribers = new Set<WeakRef<LoadSubscriber>>();
const subscribed = new WeakSet<LoadSubscriber>();
const finalizer = new FinalizationRegistry<WeakRef<LoadSubscriber>>((ref) => subscribers.delete(ref));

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

/** Notifies the subscriber once, when the entry loads. Call it only for a workbook that needs the entry. */
export function waitForSpecialist(subscriber: LoadSubscriber): void {
  if (subscribed.has(subscriber)) return;
  // A WeakRef keeps its target alive until the running script ends, which is why not every workbook subscribes.
  const ref = new WeakRef(subscriber);
  subscribed.add(subscriber);
  subscribers.add(ref);
  finalizer.register(subscriber, ref);
}

/** Called by the entry as it loads. A second call does nothing. */
export function provideSpecialist(definitions: readonly Definition[], matchRegex: RegexMatcher): void {
  if (matcher) return;
  matcher = matchRegex;
  for (const declaration of definitions.map(declareFunction)) declarations.set(declaration.name, declaration);
  for (const ref of subscribers) ref.deref()?.specialistLoaded();
  subscribers.clear();
}
