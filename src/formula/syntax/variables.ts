import { asCellError } from '../value.js';
import { childrenOf, type Expression, type Spans } from './expression.js';
import { parse } from './parse.js';

/** The variable that an argument of LET or LAMBDA declares, in upper case: `x`, or the optional `[x]`. */
export function declaredVariable(argument: Expression | undefined): string | undefined {
  if (argument?.type === 'name')
    return argument.sheet === undefined ? argument.name.toUpperCase() : undefined;
  if (argument?.type !== 'table' || argument.table || argument.specifiers.length) return undefined;
  return argument.columns.length === 1 ? argument.columns[0].toUpperCase() : undefined;
}

/** The start indexes of the tokens that declare or use a formula's LET and LAMBDA variables. */
export function variablesIn(formula: string): Set<number> {
  const starts = new Set<number>();
  const spans: Spans = new Map();
  const record = (expression: Expression): void => void starts.add(spans.get(expression)![0]);

  const visit = (expression: Expression, bound: readonly string[]): void => {
    const isMention =
      expression.type === 'call' || (expression.type === 'name' && expression.sheet === undefined);
    if (isMention && bound.includes(expression.name.toUpperCase())) record(expression);
    if (expression.type !== 'call' || (expression.name !== 'LET' && expression.name !== 'LAMBDA')) {
      return childrenOf(expression).forEach((child) => visit(child, bound));
    }
    const { name, args } = expression;
    const step = name === 'LET' ? 2 : 1;
    let index = 0;
    for (; index < args.length - 1; index += step) {
      const value = name === 'LET' && args[index + 1];
      if (value) visit(value, bound);
      const variable = declaredVariable(args[index]);
      if (variable === undefined) continue;
      record(args[index]!);
      bound = [...bound, variable];
    }
    if (args[index]) visit(args[index]!, bound);
  };

  try {
    visit(parse(formula, spans), []);
  } catch (thrown) {
    asCellError(thrown);
  }
  return starts;
}
