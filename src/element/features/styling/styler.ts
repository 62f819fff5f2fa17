import type { Area } from '../../../formula/area.js';
import { fixedStyleAt } from '../../../sheet/range-state/look/look-at.js';
import type { Styles } from '../../../sheet/range-state/styles/styles.js';
import type { Style, StyleChange } from '../../../sheet/range-state/styles/types.js';
import type { Command } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import { CommandMenu } from '../../ui/command-menu.js';
import { anchorOfTool } from '../toolbar/anchor.js';
import type { Label, StylingStrings } from './strings.js';

export type Needs = Pick<Core, 'widget' | 'actions' | 'commands' | 'viewport' | 'selection' | 'focus'>;

/** What the styling commands share: reading the active cell's style, changing the selection's, and being declared. */
export class Styler {
  readonly core: Needs;
  readonly strings: StylingStrings;

  constructor(core: Needs, strings: StylingStrings) {
    this.core = core;
    this.strings = strings;
  }

  /** That of the active cell, with what its table gives it. */
  get style(): Style {
    const { widget, selection } = this.core;
    return fixedStyleAt(widget.model, selection.active.row, selection.active.column) ?? {};
  }

  /** Changes the styles of each selected range, as one action. */
  edit(change: (styles: Styles, area: Area) => Styles): void {
    const { widget, actions, selection } = this.core;
    actions.run('style', () => {
      widget.model.rangeState = widget.model.rangeState.update('styles', (styles) =>
        selection.ranges.reduce(change, styles),
      );
    });
  }

  apply(change: StyleChange): void {
    this.edit((styles, area) => styles.merge(area, change));
  }

  /** A command that comes with the toolbar. */
  command(id: string, label: Label, more: Omit<Command, 'id'>): Command {
    const isOffered = (): boolean => this.core.widget.shows('toolbar') && (more.isOffered?.() ?? true);
    return { id, label: () => this.strings[label], edits: true, ...more, isOffered };
  }

  /** A tool that opens a menu, followed by the commands in that. */
  menu(id: string, label: Label, icon: string, groups: Command[][]): Command[] {
    const menu = new CommandMenu(this.core, id, () => this.strings[label]);
    const run = (): void =>
      menu.isOpen ? menu.close() : menu.open(groups, anchorOfTool(this.core.widget, id));
    return [this.command(id, label, { icon, run }), ...groups.flat()];
  }
}
