// Our parser against @borgar/fx, an independent reader of Excel's grammar. Both trees are written out in one form.
import * as fx from '@borgar/fx';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LAST_COLUMN, LAST_ROW } from '../../../src/formula/area.js';
import { Formula } from '../../../src/formula/syntax/formula.js';
import { stringifyPrefix } from '../../../src/formula/syntax/names.js';
import { parse } from '../../../src/formula/syntax/parse.js';
import { resolve } from '../../../src/formula/syntax/relative-reference.js';
import { parseTableReference, stringifyTableReference } from '../../../src/formula/syntax/table-reference.js';
import { SEED } from '../../sheet/helpers.js';

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const oneOf = (...texts) => fc.constantFrom(...texts);

const prefix = oneOf(
  '',
  '',
  'Data!',
  'Übersicht_2!',
  "'My data'!",
  "'It''s'!",
  "'A1'!",
  'Jan:Mar!',
  "'Jan 24:Mar 24'!",
);
const cell = joined(oneOf('A', '$B', 'xfd', 'AB'), oneOf('1', '$20', '1048576'));
const reference = joined(
  prefix,
  fc.oneof(cell, joined(cell, ':', cell), oneOf('A:C', '$B:$B', '2:4', '$7:9')),
);
const name = joined(oneOf('', 'Data!', "'My data'!"), oneOf('Rate', '_net.total', 'größe', 'Done?', 'XFE1'));
const column = oneOf('Price', 'Unit price', "No'#", "a'[b']", '2024');
const table = fc.oneof(
  oneOf('Sales[[Price]:[Unit price]]'),
  joined(
    'Sales[',
    fc.oneof(column, oneOf('', '#All', '#headers', '#This Row', '@', '@Price', '[#Data],[#Totals]')),
    ']',
  ),
  joined(
    oneOf('Sales[[#Totals],', 'Sales[[#Headers],[#Data],', 'Sales[@', '[@'),
    '[',
    column,
    oneOf(']]', ']:[Last]]'),
  ),
);
const place = fc.oneof(reference, name, table);

const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const list = fc.array(inner, { minLength: 1, maxLength: 3 }).map((items) => items.join(','));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(place, oneOf('1', '2.5e3', '"a""b"', 'TRUE', '#N/A')),
      joined(inner, oneOf('+', '-', '*', '/', '^', '&', '=', '<>', '<=', '> '), inner),
      joined('(', inner, ')', oneOf('', '%')),
      joined('-', fc.oneof(place, joined('(', inner, ')'))),
      joined('(', place, ',', place, ')'),
      // fx cannot read a structured reference that a space follows.
      joined('(', fc.oneof(reference, name), ' ', place, ')'),
      joined(oneOf('SUM(', 'Mine('), list, ')'),
      joined('LAMBDA(x,', inner, ')(', list, ')'),
    ),
  };
});

function ours(node, formula) {
  const all = (nodes) => nodes.map((child) => ours(child, formula));
  switch (node.type) {
    case 'constant':
      return node.value.code ?? node.value;
    case 'reference': {
      const reference = formula.references[node.index];
      const sheets = [reference.sheet, reference.lastSheet].filter(Boolean).join(':');
      return { sheets, ...resolve(reference, 0, 0) };
    }
    case 'name':
      return { sheets: node.sheet ?? '', name: node.name };
    case 'table':
      return {
        table: node.table ?? '',
        rows: node.specifiers.map((rows) => rows.slice(1).toLowerCase()),
        columns: node.columns,
      };
    case 'call':
      return [node.name, ...all(node.args)];
    case 'invoke':
      return all([node.callee, ...node.args]);
    case 'unary':
      return [node.operator, ours(node.operand, formula)];
    case 'chain':
      return all(node.operands).reduce((left, right, index) => [node.operators[index - 1], left, right]);
  }
}

function theirPlace({ kind, value }) {
  if (kind === 'table') {
    const { table = '', sections = [], columns = [] } = fx.parseStructRef(value);
    return { table, rows: sections, columns };
  }
  const { context, name, range } = fx.parseA1Ref(value);
  const sheets = context.join('');
  if (name) return { sheets, name };
  const { top, left, bottom, right } = range;
  return { sheets, top: top ?? 0, left: left ?? 0, bottom: bottom ?? LAST_ROW, right: right ?? LAST_COLUMN };
}

function theirs(node) {
  switch (node.type) {
    case 'ReferenceIdentifier':
      return theirPlace(node);
    case 'Identifier':
      return node.name.toUpperCase();
    case 'CallExpression':
      return [node.callee, ...node.arguments].map(theirs);
    case 'LambdaExpression':
      return ['LAMBDA', ...node.params.map(({ name }) => ({ sheets: '', name })), theirs(node.body)];
    case 'UnaryExpression':
    case 'BinaryExpression':
      return [node.operator, ...node.arguments.map(theirs)];
    default:
      return node.value;
  }
}

test('formulas parse to the tree that fx finds', () => {
  fc.assert(
    fc.property(expression, (body) => {
      const text = `=${body}`;
      const expected = theirs(
        fx.parse(fx.tokenize(text, { negativeNumbers: false }), { looseRefCalls: true }),
      );
      const formula = new Formula(text, 0, 0);
      assert.deepEqual(ours(parse(text), formula), expected);
      assert.equal(formula.textAt(0, 0), text);
    }),
    { seed: SEED, numRuns: 1500 },
  );
});

test('fx reads the sheets and columns that we write', () => {
  const text = (...letters) =>
    fc.array(fc.constantFrom(...letters), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text(..."aRC1é_.-' !("), text(..."ab1 #'[]@,:"), fc.boolean(), (sheet, column, inFile) => {
      const reference = `${stringifyPrefix(sheet)}B2`;
      assert.deepEqual(fx.parseA1Ref(reference).context, [sheet]);
      assert.equal(new Formula(`=${reference}`, 0, 0).references[0].sheet, sheet);
      for (const specifiers of [[], ['#This Row'], ['#Data', '#Totals']]) {
        const part = { table: 'Sales', specifiers, columns: [column] };
        const written = stringifyTableReference(part, inFile);
        assert.deepEqual(parseTableReference(written), part);
        if (inFile && specifiers.length) assert.deepEqual(fx.parseStructRef(written).columns, [column]);
      }
    }),
    { seed: SEED, numRuns: 500 },
  );
});
