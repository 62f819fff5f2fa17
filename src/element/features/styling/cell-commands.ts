import { clearFormatting, setHidden, setSettings } from '../../../sheet/range-state/edits.js';
import type { Axis } from '../../../sheet/range-state/field.js';
import { hiddenSpans } from '../../../sheet/range-state/hidden/is-hidden.js';
import { areaOfLines, spanOf } from '../../../sheet/range-state/maps/line-field.js';
import { mergeCells, unmergeCells } from '../../../sheet/range-state/merges/merge-cells.js';
import { type Command, MENU_GROUPS } from '../../core/command.js';
import type { StyleTools } from './style-tools.js';

const HIDING_GROUP = MENU_GROUPS.structure + 1;

function mergeCommand(tools: StyleTools): Command {
  const { widget, actions, selection } = tools.core;
  const isChecked = (): boolean =>
    !!widget.model.rangeState.get('merges').at(selection.active.row, selection.active.column);
  return tools.command('merge', 'merge', {
    icon: 'M2 5V2.5h12V5M2 11v2.5h12V11M1.5 8h5L5 6.5M6.5 8L5 9.5M14.5 8h-5L11 6.5M9.5 8L11 9.5',
    isChecked,
    isEnabled: () => isChecked() || !selection.isSingle,
    run() {
      const change = isChecked() ? unmergeCells : mergeCells;
      actions.run('merge', () => selection.areas.forEach((area) => change(widget.model, area)));
    },
  });
}

function hidingCommands(tools: StyleTools, axis: Axis): Command[] {
  const { widget, actions, selection } = tools.core;
  const isRows = axis === 'rows';
  const menu = { on: [axis], group: HIDING_GROUP };

  function hide(): void {
    for (const area of selection.areas) setHidden(widget.model, axis, area, true);
    const [, last] = spanOf(axis, selection.bounds);
    const [span] = hiddenSpans(widget.model.rangeState, axis, 0, last);
    if (span[0] === 0 && span[1] === last) throw new Error(tools.strings.cannotHideAll);
  }

  /** The hidden spans in the selection, else next to it: a span at the sheet's edge cannot be selected across. */
  function hiddenNearby(): [number, number][] {
    const spans = widget.model.rangeState.get(isRows ? 'hiddenRows' : 'hiddenColumns').filledRuns();
    const selected = selection.ranges.map((range) => spanOf(axis, range));
    const within = (reach: number): [number, number][] =>
      spans
        .filter(([first, last]) =>
          selected.some(([start, end]) => first <= end + reach && last >= start - reach),
        )
        .map(([first, last]) => [first, last]);
    const inside = within(0);
    return inside.length ? inside : within(1);
  }

  function unhide(): void {
    for (const span of hiddenNearby()) setHidden(widget.model, axis, areaOfLines(axis, ...span), false);
  }

  return [
    tools.command(`hide-${axis}`, isRows ? 'hideRows' : 'hideColumns', {
      menu,
      run: () => void actions.run('hide', hide),
    }),
    tools.command(`unhide-${axis}`, isRows ? 'unhideRows' : 'unhideColumns', {
      menu: { ...menu, on: [axis, 'cells'] },
      isOffered: () => hiddenNearby().length > 0,
      run: () => void actions.run('hide', unhide),
    }),
  ];
}

export function cellCommands(tools: StyleTools): Command[] {
  const { widget, actions, selection } = tools.core;
  const hasGridlines = (): boolean => widget.model.rangeState.get('settings').gridlines ?? true;
  return [
    mergeCommand(tools),
    ...hidingCommands(tools, 'rows'),
    ...hidingCommands(tools, 'columns'),
    tools.command('gridlines', 'gridlines', {
      menu: { on: ['sheet'], group: MENU_GROUPS.arrange },
      isChecked: hasGridlines,
      run: () => void actions.run('style', () => setSettings(widget.model, { gridlines: !hasGridlines() })),
    }),
    tools.command('clear-formatting', 'clearFormatting', {
      keys: ['Ctrl+\\'],
      help: 'Clear formatting, with the toolbar',
      icon: 'M6 13.5h8M6 13.5l-3.6-3.6a1 1 0 0 1 0-1.4l6-6a1 1 0 0 1 1.4 0l3.7 3.7a1 1 0 0 1 0 1.4l-5.9 5.9M5 6l5 5',
      run: () =>
        void actions.run('style', () =>
          selection.ranges.forEach((range) => clearFormatting(widget.model, range)),
        ),
    }),
  ];
}
