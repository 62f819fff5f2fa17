import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseArea } from '../../../src/formula/address.js';
import {
  areaOf,
  contains,
  heightOf,
  LAST_COLUMN,
  LAST_ROW,
  translate,
  widthOf,
} from '../../../src/formula/area.js';
import { RangeState } from '../../../src/sheet/range-state/range-state.js';
import { SEED } from '../helpers.js';

const CONTEXT = { locale: 'en-US' };
const unchanged = (formula) => formula;
const viaJson = (members) => RangeState.load(JSON.parse(JSON.stringify(members)), CONTEXT);
const wrap = (number, period) => ((number % period) + period) % period;

const highlight = (value) => ({ type: 'compare', operator: '>', value, style: { bold: true } });

/** How to give cells one of a few values in each kind, and how to read it back. */
const KINDS = {
  formats: {
    set: (state, area, n) => state.set(area, '0'.repeat(n)),
    read: (state, ...at) => state.at(...at)?.length,
  },
  styles: {
    set: (state, area, n) => state.set(area, { indent: n }),
    read: (state, ...at) => state.at(...at)?.indent,
  },
  notes: {
    set: (state, area, n) => state.set(area, 'x'.repeat(n)),
    read: (state, ...at) => state.at(...at)?.length,
    startsEmpty: true,
  },
  links: {
    set: (state, area, n) => state.set(area, `mailto:${n}`),
    read: (state, ...at) => +state.at(...at)?.slice(7) || undefined,
    startsEmpty: true,
  },
  validations: {
    set: (state, area, n) => state.set([area], { type: 'number', min: n }),
    read: (state, ...at) => state.at(...at)?.min,
  },
  conditionalFormats: {
    set: (state, area, n) => state.clear(area).add([{ areas: [area], value: highlight(n) }]),
    read(state, ...at) {
      const rules = state.layers.flatMap(({ rules }) => rules.at(...at) ?? []);
      assert.ok(rules.length < 2);
      return rules[0]?.value;
    },
  },
};

const near = fc.nat(7);
const smallArea = fc.tuple(near, near, near, near).map((corners) => areaOf(...corners));
const anyArea = fc.oneof(
  smallArea,
  smallArea,
  smallArea.map((area) => ({ ...area, top: 0, bottom: LAST_ROW })),
  smallArea.map((area) => ({ ...area, left: 0, right: LAST_COLUMN })),
);
const position = fc.record({ row: near, column: near });
const step = fc.oneof(
  { weight: 2, arbitrary: fc.tuple(fc.constant('set'), anyArea, fc.integer({ min: 1, max: 3 })) },
  fc.tuple(
    fc.constant('shift'),
    fc.record({
      axis: fc.constantFrom('rows', 'columns'),
      index: near,
      count: fc.constantFrom(-3, -1, 1, 2),
    }),
  ),
  fc.tuple(fc.constant('move'), smallArea, position),
  fc.tuple(fc.constantFrom('fill', 'paste'), smallArea, smallArea, position),
  fc.tuple(fc.constant('sort'), smallArea, fc.nat(7)),
);

/** Each step gives the new layout, and the naive model of it: a function from a cell to its value. */
const STEPS = {
  set: ({ rangeState, at, name }, area, value) => [
    rangeState.update(name, (state) => KINDS[name].set(state, area, value)),
    (row, column) => (contains(area, row, column) ? value : at(row, column)),
  ],
  shift({ rangeState, at, name }, shift) {
    const { axis, index, count } = shift;
    const last = axis === 'rows' ? LAST_ROW : LAST_COLUMN;
    const shifted = (row, column) => {
      const line = axis === 'rows' ? row : column;
      const old = (from) => (axis === 'rows' ? at(from, column) : at(row, from));
      if (line < index) return old(line);
      if (line >= index + count) return old(Math.min(line - count, last));
      return KINDS[name].startsEmpty ? undefined : old(index ? index - 1 : last);
    };
    return [rangeState.shift(shift, unchanged), shifted];
  },
  move({ rangeState, at }, area, to) {
    const [down, across] = [to.row - area.top, to.column - area.left];
    const moved = (row, column) => {
      if (contains(translate(area, down, across), row, column)) return at(row - down, column - across);
      return contains(area, row, column) ? undefined : at(row, column);
    };
    return [rangeState.cut(area).receive(rangeState, area, to, unchanged), moved];
  },
  fill: ({ rangeState, at }, from, to, origin, source = rangeState) => [
    rangeState.copy(source, from, to, origin),
    (row, column) =>
      contains(to, row, column)
        ? at(
            from.top + wrap(row - origin.row, heightOf(from)),
            from.left + wrap(column - origin.column, widthOf(from)),
          )
        : at(row, column),
  ],
  paste: (now, from, to, origin) => STEPS.fill(now, from, to, origin, viaJson(now.rangeState.save(from))),
  sort({ rangeState, at }, area, turn) {
    const order = Array.from({ length: heightOf(area) }, (_, place) => wrap(turn - place, heightOf(area)));
    const sorted = (row, column) =>
      at(contains(area, row, column) ? area.top + order[row - area.top] : row, column);
    return [rangeState.sort(area, order), sorted];
  },
};

const lines = (last) => [...Array.from({ length: 16 }, (_, line) => line), last];
const CELLS = lines(LAST_ROW).flatMap((row) => lines(LAST_COLUMN).map((column) => [row, column]));

for (const [name, { read }] of Object.entries(KINDS)) {
  test(`${name} follow random edits as a naive model does, and survive the document`, () => {
    fc.assert(
      fc.property(fc.array(step, { maxLength: 8, size: 'max' }), (steps) => {
        let now = { rangeState: RangeState.EMPTY, at: () => undefined, name };
        for (const [action, ...details] of steps) {
          const [rangeState, at] = STEPS[action](now, ...details);
          const changes = [...now.rangeState.changes(rangeState, name)];
          for (const cell of CELLS) {
            assert.equal(read(rangeState.get(name), ...cell), at(...cell));
            if (at(...cell) !== now.at(...cell)) assert.ok(changes.some((area) => contains(area, ...cell)));
          }
          now = { rangeState, at, name };
        }
        assert.ok(viaJson(now.rangeState.save()).equals(now.rangeState));
      }),
      { seed: SEED, numRuns: 120 },
    );
  });
}

test('what is set and removed again leaves a layout that equals the empty one, and fits version 1', () => {
  const area = parseArea('B2:C9');
  const styled = RangeState.EMPTY.update('styles', (styles) => styles.set(area, { bold: true }));
  const cleared = styled.update('styles', (styles) => styles.merge(area, { bold: null }));
  assert.deepEqual([styled.fitsVersion1, cleared.fitsVersion1, cleared.save()], [false, true, {}]);
  assert.ok(cleared.equals(RangeState.EMPTY));
});

test('a damaged member is refused with its place and its cause', () => {
  for (const [members, message] of [
    [{ colours: {} }, /"colours" is not part of the format/],
    [{ styles: {} }, /"styles" must be a list/],
    [{ styles: [{ ranges: 'A0', style: {} }] }, /at 0 in "styles"/],
    [{ styles: [{ ranges: 'A1', style: { fill: 'url(x)' } }] }, /in "styles"\. style\.fill must be a colour/],
    [{ merges: ['A1:B2', 'B2:C3'] }, /B2:C3 overlaps A1:B2/],
    [{ heights: { A1: 20 } }, /at "A1" in "heights"/],
    [{ heights: { '1:1': 500 } }, /row height must be a number/],
    [{ hiddenColumns: { '1:1': true } }, /at "1:1" in "hiddenColumns"/],
    [{ notes: { A1: 5 } }, /note must be a string/],
    [{ links: { A1: 'javascript:void 0' } }, /link must be an http/],
    [{ conditionalFormats: [{ ranges: 'A1', rule: { type: 'top' } }] }, /rule\.count/],
    [{ settings: { gridlines: 'no' } }, /settings\.gridlines must be true or false/],
  ])
    assert.throws(() => RangeState.load(members, CONTEXT), message);
});
