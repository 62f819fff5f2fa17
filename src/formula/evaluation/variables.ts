// Compiles LET, LAMBDA and their variables. A variable is found by its distance up the scope chain.
import type { Lazy } from '../declaration.js';
import { Lambda } from '../lambda.js';
import type { Arguments, Expression } from '../syntax/expression.js';
import { declaredVariable } from '../syntax/variables.js';
import { CellError, fail } from '../value.js';
import type { Argument } from './call.js';
import { Closure, type LambdaCode } from './function-values.js';
import type { CompilerApi, LexicalSite } from './lexical-site.js';
import type { Linker } from './linker.js';

/** Calling, binding and unwinding take about as much stack as this many closures. */
const CALL_DEPTH = 3;

/** Returns `undefined` unless the expression names a variable. */
export function compileVariable(node: Expression, site: LexicalSite, linker: Linker): Argument | undefined {
  const distance = node.type === 'name' ? site.variables.indexOf(declaredVariable(node)!) : -1;
  if (distance < 0) return undefined;
  const { runtime } = linker.environment;
  linker.footprint.isComplete = false;
  return () => {
    let scope = runtime.scope!;
    for (let step = 0; step < distance; step++) scope = scope.outer!;
    return scope.value;
  };
}

function withVariable(site: LexicalSite, variable: string): LexicalSite {
  return { ...site, variables: [variable, ...site.variables] };
}

function compileLet(args: Arguments, site: LexicalSite, compiler: CompilerApi): Lazy {
  const misuse = (): never => fail('#ERROR!', 'LET takes pairs of a name and a value, then a calculation.');
  const { runtime } = compiler.linker.environment;
  const values: Lazy[] = [];
  for (let index = 0; index + 1 < args.length; index += 2) {
    values.push(compiler.compile(args[index + 1] ?? misuse(), 'reference', site));
    site = withVariable(site, (args[index]?.type === 'name' && declaredVariable(args[index])) || misuse());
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

function compileLambda(args: Arguments, site: LexicalSite, compiler: CompilerApi): Lazy {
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
  // Deferred, since the body may call the defined name that is being compiled: recursion, not a cycle.
  compiler.defer(() => {
    const compileBody = (): void =>
      void (code.body = compiler.compile(body, 'reference', names.reduce(withVariable, site)));
    code.depth = compiler.measureDepth(compileBody) + CALL_DEPTH;
  });
  return () => new Closure(code, runtime);
}

/** An argument for a LAMBDA. An omitted parameter stays omitted when passed on. */
function compileArgument(node: Expression | undefined, site: LexicalSite, compiler: CompilerApi): Argument {
  if (!node) return () => undefined;
  return compileVariable(node, site, compiler.linker) ?? compiler.compile(node, 'reference', site);
}

function compileIsOmitted([parameter]: Arguments, site: LexicalSite, compiler: CompilerApi): Lazy {
  const read = compileArgument(parameter, site, compiler);
  return () => read() === undefined;
}

export const COMPILED_FORMS: Readonly<
  Record<string, (args: Arguments, site: LexicalSite, compiler: CompilerApi) => Lazy>
> = {
  LET: compileLet,
  LAMBDA: compileLambda,
  ISOMITTED: compileIsOmitted,
};

export function compileInvoke(callee: Lazy, args: Arguments, site: LexicalSite, compiler: CompilerApi): Lazy {
  const sources = args.map((argument) => compileArgument(argument, site, compiler));
  return () => {
    const lambda = callee();
    if (lambda instanceof Lambda) return lambda.call(...sources.map((source) => source()));
    return lambda instanceof CellError ? lambda : new CellError('#VALUE!', 'Only a LAMBDA can be called.');
  };
}
