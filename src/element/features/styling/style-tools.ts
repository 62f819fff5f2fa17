import type { Area } from '../../../formula/area.js';
import { fixedStyleAt } from '../../../sheet/range-state/look/look-at.js';
import type { Styles } from '../../../sheet/range-state/styles/styles.js';
import type { Style, StyleChange } from '../../../sheet/range-state/styles/types.js';
import type { Command } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import { CommandMenu } from '../../ui/command-menu.js';
import { anchorOfTool } from '../toolbar/anchor.js';
import type { StyleLabel, StylingStrings } from './strings.js';

export type StylingNeeds = Pick<Core, 'widget' | 'actions' | 'commands' | 'viewport' | 'selection' | 'focus'>;

/** Helpers shared by the styling commands. */
export class StyleTools {
  readonly core: StylingNeeds;
  readonly strings: StylingStrings;

  constructor(core: StylingNeeds, strings: StylingStrings) {
    this.core = core;
    this.strings = strings;
  }

  /** Includes the style of the cell's table. */
  get activeStyle(): Style {
    const { widget, selection } = this.core;
    return fixedStyleAt(widget.model, selection.active.row, selection.active.column) ?? {};
  }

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

  /** Declares a command that is offered only with the toolbar. */
  command(id: string, label: StyleLabel, more: Omit<Command, 'id'>): Command {
    const isOffered = (): boolean => this.core.widget.shows('toolbar') && (more.isOffered?.() ?? true);
    return { id, label: () => this.strings[label], edits: true, ...more, isOffered };
  }

  /** Returns a command that opens a menu, followed by the menu's own commands. */
  menu(id: string, label: StyleLabel, icon: string, groups: Command[][]): Command[] {
    const menu = new CommandMenu(this.core, id, () => this.strings[label]);
    const run = (): void =>
      menu.isOpen ? menu.close() : menu.open(groups, anchorOfTool(this.core.widget, id));
    return [this.command(id, label, { icon, run }), ...groups.flat()];
  }
}
