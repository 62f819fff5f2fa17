import { html } from 'lit';
import { stringifyArea } from '../../../formula/address.js';
import type { Declaration } from '../../../formula/declaration.js';
import { FUNCTIONS } from '../../../formula/functions/index.js';
import { SPECIALIST_FUNCTIONS } from '../../../formula/specialist/registry.js';
import { stringifyPrefix } from '../../../formula/syntax/names.js';
import { escapeColumn } from '../../../formula/syntax/table-reference.js';
import { findName, findTable, tableAt } from '../../../formula/workbook-structure.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { wordAtEnd } from '../../editing/formula-text.js';
import type { Draft, Suggestion, Suggestions } from '../../editing/suggestion.js';
import type { FormulaHelpStrings } from './strings.js';

const MAX_SUGGESTIONS = 8;
const TABLE_PARTS = ['#All', '#Data', '#Headers', '#Totals'];
/** An unfinished structured reference, such as `Sales[@Pri`. Captures the table, the `@` and the column so far. */
const OPEN_COLUMN = /([\p{L}\p{N}_.]*)\[(@?)([^[\]"]*)$/u;

function startsWith(name: string, start: string): boolean {
  return name.toUpperCase().startsWith(start.toUpperCase());
}

function functionsFor({ workbook }: SheetModel, word: string): Suggestion[] {
  const byName = new Map([...SPECIALIST_FUNCTIONS, ...FUNCTIONS, ...workbook.customFunctions]);
  const matches = [...byName.values()].filter(({ name }) => name.startsWith(word));
  // The everyday functions have the most variants: AVERAGE comes before AVEDEV, and COUNT before COS.
  const variantsOf = (name: string): number =>
    matches.filter((other) => other.name.startsWith(name) && !SPECIALIST_FUNCTIONS.has(other.name)).length;
  const rank = ({ name }: Declaration): number =>
    name === word ? -Infinity : name.length - 3 * variantsOf(name);
  return matches
    .map((declaration) => ({ ...declaration, rank: rank(declaration) }))
    .sort((first, second) => first.rank - second.rank)
    .map(({ name, signature, help }) => ({
      label: name,
      text: `${name}(`,
      detail: html`<code>${signature}</code> ${help}`,
    }));
}

function namesFor({ workbook, id }: SheetModel, word: string, strings: FormulaHelpStrings): Suggestion[] {
  const { structure } = workbook;
  const matches = ({ name }: { name: string }): boolean => startsWith(name, word);
  return [
    ...structure.names
      .filter(
        (defined) =>
          matches(defined) &&
          !defined.name.startsWith('_xl') &&
          findName(structure, defined.name, id) === defined,
      )
      .map(({ name, formula }) => ({
        label: name,
        text: /^=LAMBDA\(/i.test(formula) ? `${name}(` : name,
        detail: formula,
      })),
    ...structure.tables.filter(matches).map(({ name, sheet, area }) => ({
      label: name,
      detail: strings.suggestedTable(stringifyPrefix(workbook.model(sheet).name) + stringifyArea(area)),
    })),
    ...structure.sheets
      .filter((sheet) => matches(sheet) && sheet.id !== id && !sheet.hidden)
      .map(({ name }) => ({ label: stringifyPrefix(name), detail: strings.suggestedSheet })),
  ];
}

function suggestColumns(
  { workbook, id }: SheetModel,
  { text, caret, position }: Draft,
  label: string,
): Suggestions | undefined {
  const before = text.slice(0, caret);
  const [, tableName, thisRow, typed] = OPEN_COLUMN.exec(before) ?? [];
  if (typed === undefined || before.split('"').length % 2 === 0) return undefined;
  const table = tableName
    ? findTable(workbook.structure, tableName)
    : tableAt(workbook.structure, id, position);
  if (!table) return undefined;
  const columns = table.columns.map(({ name }) => {
    const escaped = escapeColumn(name);
    return { label: name, text: thisRow && /[^\p{L}\p{N}]/u.test(name) ? `[${escaped}]]` : `${escaped}]` };
  });
  const parts = thisRow ? [] : TABLE_PARTS.map((part) => ({ label: part, text: `${part}]` }));
  const items = [...columns, ...parts].filter((item) => startsWith(item.label, typed));
  return {
    label,
    items,
    start: caret - typed.length,
    end: text[caret] === ']' ? caret + 1 : caret,
    enterAccepts: true,
  };
}

export function suggestionsAt(
  model: SheetModel,
  draft: Draft,
  strings: FormulaHelpStrings,
): Suggestions | undefined {
  const { text, caret } = draft;
  if (text[0] !== '=' || /^[\w.:$!]/.test(text.slice(caret))) return undefined;
  const columns = suggestColumns(model, draft, strings.functions);
  const before = text.slice(0, caret);
  const typed = wordAtEnd(before);
  const word = typed.toUpperCase();
  if (columns || !word) return columns;
  const [names, functions] = [namesFor(model, word, strings), functionsFor(model, word)];
  const isExact = ({ label }: Suggestion): boolean => label.toUpperCase() === word;
  const isCalled = text[caret] === '(';
  const all = isCalled ? functions : [...names, ...functions];
  return {
    label: strings.functions,
    items: [...all.filter(isExact), ...all.filter((item) => !isExact(item))].slice(0, MAX_SUGGESTIONS),
    start: caret - typed.length,
    end: isCalled ? caret + 1 : caret,
    enterAccepts:
      !/^(TRUE|FALSE)$|\d$/.test(word) && !/\b(LET|LAMBDA)\(/i.test(before) && !names.some(isExact),
  };
}
