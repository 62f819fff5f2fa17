import type { Command } from '../../core/command.js';
import type { StyleLabel } from './strings.js';
import type { StyleTools } from './style-tools.js';

const FONT_POINTS: readonly number[] = [6, 8, 9, 10, 11, 12, 14, 16, 18, 20, 24, 28, 36, 48, 72];
const DEFAULT_POINTS = 11;
const MAX_INDENT_STEPS = 15;

type Switch = 'bold' | 'italic' | 'underline' | 'strike' | 'wrap';

function toggle(tools: StyleTools, member: Switch, more: Partial<Command>): Command {
  const { widget, selection } = tools.core;
  function run(): void {
    const own = widget.model.rangeState.get('styles').at(selection.active.row, selection.active.column);
    // `null` removes the cell's own setting. A setting from a table's style has to be overridden with `false`.
    const off = own?.[member] ? null : false;
    tools.apply({ [member]: tools.activeStyle[member] ? off : true });
  }
  return tools.command(member, member, { isChecked: () => !!tools.activeStyle[member], run, ...more });
}

function resize(tools: StyleTools, id: string, label: StyleLabel, direction: 1 | -1): Command {
  function run(): void {
    const base = tools.core.widget.model.rangeState.get('settings').fontSize ?? DEFAULT_POINTS;
    const sizes = direction > 0 ? FONT_POINTS : FONT_POINTS.toReversed();
    tools.edit((styles, area) =>
      styles.map(area, (style) => {
        const size = style?.fontSize ?? base;
        const next = sizes.find((other) => (other - size) * direction > 0) ?? size;
        return { ...style, fontSize: next === base ? null : next };
      }),
    );
  }
  return tools.command(id, label, { run });
}

/** Choosing the current alignment again restores the default. */
function align(tools: StyleTools, key: 'align' | 'verticalAlign', value: string, label: StyleLabel): Command {
  const isChecked = (): boolean => tools.activeStyle[key] === value;
  return tools.command(`align-${value}`, label, {
    isChecked,
    run: () => tools.apply({ [key]: isChecked() ? null : value }),
  });
}

function indent(tools: StyleTools, id: string, label: StyleLabel, step: 1 | -1): Command {
  const next = (): number => (tools.activeStyle.indent ?? 0) + step;
  return tools.command(id, label, {
    isEnabled: () => (step > 0 ? next() <= MAX_INDENT_STEPS : next() >= 0),
    run: () => tools.apply({ indent: next() || null }),
  });
}

export function textCommands(tools: StyleTools): Command[] {
  return [
    toggle(tools, 'bold', {
      keys: ['Ctrl+B'],
      help: 'Bold, with the toolbar',
      icon: 'M4.5 8h4.25a2.75 2.75 0 0 1 0 5.5H4.5v-11h3.5a2.75 2.75 0 0 1 0 5.5M5 3v10',
    }),
    toggle(tools, 'italic', {
      keys: ['Ctrl+I'],
      help: 'Italic, with the toolbar',
      icon: 'M7 2.5h5.5m-9 11H9M10 2.5l-4 11',
    }),
    ...tools.menu('text-menu', 'textStyle', 'M1.5 3h8m-4 0v10.5M9.5 8h5M12 8v5.5', [
      [
        toggle(tools, 'underline', { keys: ['Ctrl+U'], help: 'Underline, with the toolbar' }),
        toggle(tools, 'strike', {
          keys: ['Ctrl+Shift+X', 'Ctrl+5'],
          help: 'Strikethrough, with the toolbar',
        }),
      ],
      [resize(tools, 'larger-text', 'largerText', 1), resize(tools, 'smaller-text', 'smallerText', -1)],
    ]),
    ...tools.menu('align-menu', 'alignment', 'M2 3h12M2 6.3h8M2 9.7h12M2 13h8', [
      [
        align(tools, 'align', 'left', 'alignLeft'),
        align(tools, 'align', 'center', 'alignCenter'),
        align(tools, 'align', 'right', 'alignRight'),
      ],
      [
        align(tools, 'verticalAlign', 'top', 'alignTop'),
        align(tools, 'verticalAlign', 'middle', 'alignMiddle'),
        align(tools, 'verticalAlign', 'bottom', 'alignBottom'),
      ],
      [indent(tools, 'more-indent', 'moreIndent', 1), indent(tools, 'less-indent', 'lessIndent', -1)],
    ]),
    toggle(tools, 'wrap', {
      icon: 'M2 3h12M2 7.5h9.5a2.5 2.5 0 0 1 0 5H8l1.75-1.75M8 12.5l1.75 1.75M2 12.5h3',
    }),
  ];
}
