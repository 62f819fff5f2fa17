import type { Command } from '../../core/command.js';
import type { Label } from './strings.js';
import type { Styler } from './styler.js';

/** In points. */
const FONT_SIZES: readonly number[] = [6, 8, 9, 10, 11, 12, 14, 16, 18, 20, 24, 28, 36, 48, 72];
const USUAL_FONT_SIZE = 11;
const MAX_INDENT_STEPS = 15;

type Switch = 'bold' | 'italic' | 'underline' | 'strike' | 'wrap';

function toggle(styler: Styler, member: Switch, more: Partial<Command>): Command {
  const { widget, selection } = styler.core;
  function run(): void {
    const own = widget.model.rangeState.get('styles').at(selection.active.row, selection.active.column);
    // What a table's style switches on has to be overruled, and cannot just be taken away.
    const off = own?.[member] ? null : false;
    styler.apply({ [member]: styler.style[member] ? off : true });
  }
  return styler.command(member, member, { isChecked: () => !!styler.style[member], run, ...more });
}

function resize(styler: Styler, id: string, label: Label, direction: 1 | -1): Command {
  function run(): void {
    const usual = styler.core.widget.model.rangeState.get('settings').fontSize ?? USUAL_FONT_SIZE;
    const sizes = direction > 0 ? FONT_SIZES : FONT_SIZES.toReversed();
    styler.edit((styles, area) =>
      styles.map(area, (style) => {
        const size = style?.fontSize ?? usual;
        const next = sizes.find((other) => (other - size) * direction > 0) ?? size;
        return { ...style, fontSize: next === usual ? null : next };
      }),
    );
  }
  return styler.command(id, label, { run });
}

/** Choosing what is chosen already goes back to the default. */
function choice(styler: Styler, member: 'align' | 'verticalAlign', value: string, label: Label): Command {
  const isChecked = (): boolean => styler.style[member] === value;
  return styler.command(`align-${value}`, label, {
    isChecked,
    run: () => styler.apply({ [member]: isChecked() ? null : value }),
  });
}

function indent(styler: Styler, id: string, label: Label, step: 1 | -1): Command {
  const next = (): number => (styler.style.indent ?? 0) + step;
  return styler.command(id, label, {
    isEnabled: () => (step > 0 ? next() <= MAX_INDENT_STEPS : next() >= 0),
    run: () => styler.apply({ indent: next() || null }),
  });
}

/** Fonts, alignment and wrapping. */
export function textCommands(styler: Styler): Command[] {
  return [
    toggle(styler, 'bold', {
      keys: ['Ctrl+B'],
      help: 'Bold, with the toolbar',
      icon: 'M4.5 8h4.25a2.75 2.75 0 0 1 0 5.5H4.5v-11h3.5a2.75 2.75 0 0 1 0 5.5M5 3v10',
    }),
    toggle(styler, 'italic', {
      keys: ['Ctrl+I'],
      help: 'Italic, with the toolbar',
      icon: 'M7 2.5h5.5m-9 11H9M10 2.5l-4 11',
    }),
    ...styler.menu('text-menu', 'textStyle', 'M1.5 3h8m-4 0v10.5M9.5 8h5M12 8v5.5', [
      [
        toggle(styler, 'underline', { keys: ['Ctrl+U'], help: 'Underline, with the toolbar' }),
        toggle(styler, 'strike', {
          keys: ['Ctrl+Shift+X', 'Ctrl+5'],
          help: 'Strikethrough, with the toolbar',
        }),
      ],
      [resize(styler, 'larger-text', 'largerText', 1), resize(styler, 'smaller-text', 'smallerText', -1)],
    ]),
    ...styler.menu('align-menu', 'alignment', 'M2 3h12M2 6.3h8M2 9.7h12M2 13h8', [
      [
        choice(styler, 'align', 'left', 'alignLeft'),
        choice(styler, 'align', 'center', 'alignCenter'),
        choice(styler, 'align', 'right', 'alignRight'),
      ],
      [
        choice(styler, 'verticalAlign', 'top', 'alignTop'),
        choice(styler, 'verticalAlign', 'middle', 'alignMiddle'),
        choice(styler, 'verticalAlign', 'bottom', 'alignBottom'),
      ],
      [indent(styler, 'more-indent', 'moreIndent', 1), indent(styler, 'less-indent', 'lessIndent', -1)],
    ]),
    toggle(styler, 'wrap', {
      icon: 'M2 3h12M2 7.5h9.5a2.5 2.5 0 0 1 0 5H8l1.75-1.75M8 12.5l1.75 1.75M2 12.5h3',
    }),
  ];
}
