import { type Declaration, type Lazy, parameterAt } from '../declaration.js';
import { SPECIALIST_NAMES } from '../specialist/names.js';
import { notLoadedError } from '../specialist/registry.js';
import type { Arguments } from '../syntax/expression.js';
import { suggest } from '../syntax/suggest.js';
import { CellError, fail } from '../value.js';
import { type Argument, arityProblem, compileCall, useOf } from './call.js';
import { NamedFunction } from './function-values.js';
import type { CompilerApi, LexicalSite } from './lexical-site.js';
import type { Linker } from './linker.js';
import { isSpecialForm } from './special-forms.js';
import { COMPILED_FORMS, compileVariable } from './variables.js';

/** Records what the function's result depends on besides its arguments. `args` is empty for a bare name. */
function recordTraits(declaration: Declaration, args: Arguments, linker: Linker): void {
  const { name, volatile, readsPositions } = declaration;
  // Given only `place` arguments, as in ROW(A1:A9), a function does not read the formula's own position.
  const isGivenPlaces =
    args.length > 0 &&
    args.every((argument, index) => argument && parameterAt(declaration, index)!.type === 'place');
  linker.volatile ||= !!volatile;
  linker.readsPositions ||= !!readsPositions;
  if (volatile || (readsPositions && !isGivenPlaces) || linker.environment.customFunctions.has(name)) {
    linker.footprint.isComplete = false;
  }
}

export function compileFunctionCall(
  declaration: Declaration,
  args: Arguments,
  site: LexicalSite,
  compiler: CompilerApi,
): Lazy {
  const { linker } = compiler;
  const problem = arityProblem(declaration, args.length);
  if (problem) fail('#ERROR!', problem);
  if (isSpecialForm(declaration)) return COMPILED_FORMS[declaration.name](args, site, compiler);
  recordTraits(declaration, args, linker);
  const compiled: (Argument | undefined)[] = [];
  for (const argument of args) {
    const parameter = parameterAt(declaration, compiled.length)!;
    // An omitted parameter of a LAMBDA is passed on as an empty argument.
    const takesOmitted = parameter.emptyIsAbsent && parameter.type !== 'lazy';
    const variable = argument && takesOmitted ? compileVariable(argument, site, linker) : undefined;
    compiled.push(variable ?? (argument && compiler.compile(argument, useOf(parameter), site)));
  }
  return compileCall(declaration, compiled, linker.environment.runtime);
}

function notLoaded(name: string, { environment }: Linker): CellError | undefined {
  const error = notLoadedError(name);
  if (error) environment.runtime.waitForSpecialist();
  return error;
}

export function unknownFunction(name: string, linker: Linker): CellError {
  const error = notLoaded(name, linker);
  if (error) return error;
  const likely = suggest(name, [...linker.environment.functionNames(), ...SPECIALIST_NAMES]);
  return new CellError('#NAME?', `Unknown function ${name}${likely ? `, did you mean ${likely}?` : '.'}`);
}

/** The value of a word that is not a variable, defined name or table: a `NamedFunction`, or else an error. */
export function bareName(word: string, linker: Linker): CellError {
  const name = word.toUpperCase();
  const declaration = linker.declarationOf(name);
  if (declaration && !isSpecialForm(declaration)) {
    recordTraits(declaration, [], linker);
    return new NamedFunction(declaration, linker.environment.runtime);
  }
  const advice = declaration ? 'A function needs brackets after it' : 'Text needs double quotes';
  return notLoaded(name, linker) ?? new CellError('#NAME?', `Unknown name ${word}. ${advice}.`);
}
