import { html, nothing, type TemplateResult } from 'lit';
import type { Command } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { DOWN, icon } from '../../ui/icons.js';
import { chordOf, consume, focusIndexAfter, formatChord } from '../../ui/keys.js';
import type { ToolbarStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'commands' | 'viewport' | 'editor' | 'focus'>;

/** Command ids, the most used first so that they stay in view on a phone. Other commands with an icon follow. */
const GROUPS: readonly (readonly string[])[] = [
  ['undo', 'redo'],
  ['bold', 'italic', 'text-menu', 'text-color'],
  ['fill-color', 'borders-menu'],
  ['number-format', 'fewer-decimals', 'more-decimals'],
  ['align-menu', 'wrap', 'merge'],
  ['conditional-format', 'clear-formatting'],
];
const PLACED = new Set(GROUPS.flat());

/** A button for each command that has an icon. Buttons that overflow the first row are folded away. */
export class Toolbar implements Contribution {
  readonly commands: Command[] = [
    {
      id: 'focus-toolbar',
      keys: ['Alt+F10'],
      help: 'Go to the toolbar',
      isOffered: () => this.#core.widget.shows('toolbar'),
      run: () => this.#buttons.find(({ tabIndex }) => tabIndex === 0)?.focus(),
    },
  ];
  readonly #core: Needs;
  readonly #strings: ToolbarStrings;
  /** The id of the one button that Tab reaches (roving tabindex). */
  #tabStop: string = '';
  #isWrapped: boolean = false;
  #isUnfolded: boolean = false;
  #observed?: { tools: HTMLElement; observer: ResizeObserver };

  constructor(core: Needs, strings: ToolbarStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  get #buttons(): HTMLButtonElement[] {
    return [...(this.#core.widget.element('tools')?.querySelectorAll('button') ?? [])];
  }

  renderAbove(): unknown {
    const { widget, commands, focus } = this.#core;
    if (!widget.shows('toolbar')) return nothing;
    const offered = commands.offered.filter((command) => command.icon && command.label);
    const groups = [
      ...GROUPS.map((ids) => ids.flatMap((id) => offered.filter((command) => command.id === id))),
      offered.filter(({ id }) => !PLACED.has(id)),
    ];
    const tools = groups.flat();
    if (!tools.length) return nothing;
    const tabStop = tools.find(({ id }) => `tool-${id}` === this.#tabStop) ?? tools[0];
    const groupEnds = groups.flatMap((group) => group.slice(-1)).slice(0, -1);
    return html`<div
      id="toolbar"
      part="toolbar"
      role="toolbar"
      class=${this.#isUnfolded ? 'unfolded' : ''}
      aria-label=${this.#strings.toolbar}
      @pointerdown=${({ pointerType }: PointerEvent) => (focus.isByTouch = pointerType === 'touch')}
      @mousedown=${(event: Event) => event.preventDefault()}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
    >
      <div id="shelf">
        <div id="tools" @focusin=${({ target }: Event) => this.#onFocus(target as HTMLElement)}>
          ${tools.map((command) => this.#tool(command, command === tabStop, groupEnds.includes(command)))}
        </div>
      </div>
      <button
        id="fold"
        class="icon"
        tabindex="-1"
        ?hidden=${!this.#isWrapped}
        title=${this.#strings.moreTools}
        aria-label=${this.#strings.moreTools}
        aria-expanded=${this.#isUnfolded}
        @click=${() => this.#unfold(!this.#isUnfolded)}
      >
        ${icon(DOWN)}
      </button>
    </div>`;
  }

  hostConnected(): void {
    if (this.#core.widget.host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    const { widget } = this.#core;
    const tools = widget.element('tools');
    if (tools === this.#observed?.tools) return;
    this.hostDisconnected();
    if (!tools) return;
    const observer = new widget.host.ownerDocument.defaultView!.ResizeObserver(() => this.#measure());
    this.#observed = { tools, observer };
    observer.observe(tools);
  }

  hostDisconnected(): void {
    this.#observed?.observer.disconnect();
    this.#observed = undefined;
  }

  #tool(command: Command, isTabStop: boolean, endsGroup: boolean): TemplateResult {
    const label = command.label!().replace(/…$/, '');
    const [keys] = command.keys ?? [];
    return html`<button
      id="tool-${command.id}"
      class="icon ${endsGroup ? 'ends-group' : ''}"
      tabindex=${isTabStop ? 0 : -1}
      title=${keys ? `${label} (${formatChord(keys)})` : label}
      aria-label=${label}
      aria-haspopup=${command.id.endsWith('-menu') ? 'menu' : nothing}
      aria-pressed=${command.isChecked?.() ?? nothing}
      aria-disabled=${command.isEnabled?.() === false}
      @click=${(event: MouseEvent) => this.#run(command, event)}
    >
      ${icon(command.icon!)}
    </button>`;
  }

  /** A click or tap returns the focus to the cells. A key press, whose `detail` is 0, leaves it in the toolbar. */
  #run(command: Command, { detail }: MouseEvent): void {
    const { commands, editor, focus } = this.#core;
    if (!editor.commit()) return;
    commands.run(command);
    if (detail) focus.toCells();
  }

  #onKey(event: KeyboardEvent): void {
    const { viewport, focus } = this.#core;
    const buttons = this.#buttons;
    const index = buttons.indexOf(event.target as HTMLButtonElement);
    const chord = chordOf(event);
    const next = focusIndexAfter(chord, index, buttons.length, viewport.isRightToLeft);
    if (chord === 'Escape') focus.toCells();
    else if (next !== undefined) buttons[next].focus({ preventScroll: true });
    else return;
    consume(event);
  }

  #onFocus(button: HTMLElement): void {
    this.#tabStop = button.id;
    this.#unfold(this.#isUnfolded || this.#isFolded(button));
  }

  #isFolded(button: HTMLElement): boolean {
    return button.offsetTop > this.#buttons[0].offsetTop;
  }

  #unfold(isUnfolded: boolean): void {
    this.#isUnfolded = isUnfolded;
    this.#core.widget.update();
  }

  #measure(): void {
    const { widget } = this.#core;
    const isWrapped = this.#buttons.some((button) => this.#isFolded(button));
    if (isWrapped === this.#isWrapped) return;
    this.#isWrapped = isWrapped;
    // Showing the fold button resizes the observed element: done at once, that is a ResizeObserver loop error.
    widget.host.ownerDocument.defaultView!.requestAnimationFrame(() => widget.update());
  }
}
