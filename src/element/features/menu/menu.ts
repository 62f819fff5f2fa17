import { html, type TemplateResult } from 'lit';
import { isWholeColumns, isWholeRows } from '../../../formula/area.js';
import type { Command, MenuSubject } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { CommandMenu } from '../../ui/command-menu.js';
import { icon, MENU } from '../../ui/icons.js';
import type { Anchor } from '../../ui/place-popover.js';
import type { MenuStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'commands' | 'viewport' | 'selection' | 'editor' | 'focus'>;

/** The context menu, and the menu of the button in the formula bar. */
export class Menu implements Contribution {
  readonly commands: Command[] = [
    {
      id: 'context-menu',
      keys: ['Shift+F10', 'ContextMenu'],
      keysInManual: 'Shift+F10, Menu key',
      help: 'Open the context menu',
      isOffered: () => this.#core.widget.shows('menu'),
      run: () => this.#open(this.#selectedSubject),
    },
  ];
  readonly #core: Needs;
  readonly #strings: MenuStrings;
  readonly #menu: CommandMenu;
  #subject?: MenuSubject;

  constructor(core: Needs, strings: MenuStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#menu = new CommandMenu(core, 'menu', () => strings.menu);
  }

  get #selectedSubject(): MenuSubject {
    const { range } = this.#core.selection;
    const isColumns = isWholeColumns(range);
    const isRows = isWholeRows(range);
    return isColumns === isRows ? 'cells' : isRows ? 'rows' : 'columns';
  }

  onMenuRequest({ clientX, clientY }: MouseEvent): void {
    this.#open(this.#selectedSubject, { top: clientY, bottom: clientY, left: clientX, right: clientX });
  }

  renderInBar(): TemplateResult {
    return html`<button
      id="more"
      class="icon"
      ?hidden=${!this.#core.widget.shows('menu')}
      title=${this.#strings.menu}
      aria-label=${this.#strings.menu}
      aria-haspopup="menu"
      aria-expanded=${this.#menu.isOpen && this.#subject === 'sheet'}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${() => this.#toggleAtButton()}
    >
      ${icon(MENU)}
    </button>`;
  }

  #toggleAtButton(): void {
    const { widget, editor } = this.#core;
    if (this.#menu.isOpen) this.#menu.close();
    else if (editor.commit()) this.#open('sheet', widget.element('more').getBoundingClientRect());
  }

  #open(subject: MenuSubject, anchor?: Anchor): void {
    const listed = this.#core.commands.offered.filter(({ menu }) => menu?.on.includes(subject));
    const groups = [...new Set(listed.map(({ menu }) => menu!.group))].sort(
      (first, second) => first - second,
    );
    this.#subject = subject;
    this.#menu.open(
      groups.map((group) => listed.filter(({ menu }) => menu!.group === group)),
      anchor,
      subject === 'sheet',
    );
  }
}
