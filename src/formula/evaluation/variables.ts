// LET and LAMBDA, and the variables that they bind.
import type { Lazy } from '../declaration.js';
import { Lambda } from '../lambda.js';
import type { Arguments, Expression } from '../syntax/expression.js';
import { declaredVariable } from '../syntax/variables.js';
import { CellError, fail } from '../value.js';
import type { Argument } from './call.js';
import { Closure, type LambdaCode } from './function-values.js';
import type { Linker } from './linker.js';
import type { Compiling, Site } from './site.js';

/** Calling, binding and unwinding take about as much stack as this many closures. */
const CALL_DEPTH = 3;

/** Reads the variable that an expression names, if it names one. An omitted argument is `undefined`. */
export function compileVariable(expression: Expression, site: Site, linker: Linker): Argument | undefined {
  const distance = expression.type === 'name' ? site.variables.indexOf(declaredVariable(expression)!) : -1;
  if (distance < 0) return undefined;
  const { runtime } = linker.environment;
  linker.footprint.isComplete = false;
  return () => {
    let scope = runtime.scope!;
    for (let step = 0; step < distance; step++) scope = scope.outer!;
    return scope.value;
  };
}

function binding(site: Site, variable: string): Site {
  return { ...site, variables: [variable, ...site.variables] };
}

function compileLet(args: Arguments, site: Site, compiler: Compiling): Lazy {
  const misuse = (): never => fail('#ERROR!', 'LET takes pairs of a name and a value, then a calculation.');
  const { runtime } = compiler.linker.environment;
  const values: Lazy[] = [];
  for (let index = 0; index + 1 < args.length; index += 2) {
    values.push(compiler.compile(args[index + 1] ?? misuse(), 'reference', site));
    site = binding(site, (args[index]?.type === 'name' && declaredVariable(args[index])) || misuse());
  }
  const body = compiler.compile(args[values.length * 2] ?? misuse(), 'reference', site);
  return () => {
    const outer = runtime.scope;
    for (const value of values) runtime.scope = { value: value(), outer: runtime.scope };
    const result = body();
    runtime.scope = outer;
    return result;
  };
}

function compileLambda(args: Arguments, site: Site, compiler: Compiling): Lazy {
  const misuse = (): never =>
    fail('#ERROR!', 'LAMBDA takes the names of its parameters, then a calculation.');
  const { runtime } = compiler.linker.environment;
  const parameters = args.slice(0, -1);
  const names = parameters.map((parameter) => declaredVariable(parameter) ?? misuse());
  if (new Set(names).size < names.length)
    fail('#ERROR!', 'Each parameter of a LAMBDA needs a name of its own.');
  const body = args.at(-1) ?? misuse();
  const required = parameters.findLastIndex((parameter) => parameter!.type === 'name') + 1;
  const code: LambdaCode = { parameters: names.length, required, body: () => null, depth: 0 };
  compiler.linker.footprint.isComplete = false;
  // The body may use the very name that is being compiled, which is recursion and no cycle.
  compiler.defer(() => {
    const compileBody = (): void =>
      void (code.body = compiler.compile(body, 'reference', names.reduce(binding, site)));
    code.depth = compiler.measure(compileBody) + CALL_DEPTH;
  });
  return () => new Closure(code, runtime);
}

/** An argument for a LAMBDA. A parameter that was omitted stays so when it is passed on. */
function compileArgument(argument: Expression | undefined, site: Site, compiler: Compiling): Argument {
  if (!argument) return () => undefined;
  return compileVariable(argument, site, compiler.linker) ?? compiler.compile(argument, 'reference', site);
}

function compileIsOmitted([parameter]: Arguments, site: Site, compiler: Compiling): Lazy {
  const read = compileArgument(parameter, site, compiler);
  return () => read() === undefined;
}

export const COMPILED_FORMS: Readonly<
  Record<string, (args: Arguments, site: Site, compiler: Compiling) => Lazy>
> = {
  LET: compileLet,
  LAMBDA: compileLambda,
  ISOMITTED: compileIsOmitted,
};

/** A call of whatever `callee` gives. */
export function compileInvocation(callee: Lazy, args: Arguments, site: Site, compiler: Compiling): Lazy {
  const sources = args.map((argument) => compileArgument(argument, site, compiler));
  return () => {
    const lambda = callee();
    if (lambda instanceof Lambda) return lambda.call(...sources.map((source) => source()));
    return lambda instanceof CellError ? lambda : new CellError('#VALUE!', 'Only a LAMBDA can be called.');
  };
}
