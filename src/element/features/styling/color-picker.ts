import { html, type TemplateResult } from 'lit';
import { hexOf, mixColors } from '../../../sheet/range-state/styles/color.js';
import type { Command } from '../../core/command.js';
import { Popover } from '../../ui/popover.js';
import { anchorOfTool } from '../toolbar/anchor.js';
import type { StyleLabel, StylingStrings } from './strings.js';
import type { StyleTools } from './style-tools.js';

const WHITE = '#ffffff';
const BLACK = '#000000';
const HUES: readonly [StyleLabel, string][] = [
  ['grey', '#6b7280'],
  ['red', '#dc2626'],
  ['orange', '#ea7a0c'],
  ['yellow', '#facc15'],
  ['green', '#16a34a'],
  ['teal', '#0d9488'],
  ['blue', '#2563eb'],
  ['purple', '#9333ea'],
];
/** From light to dark: the colour that a hue is mixed with, and that colour's share. */
const SHADES: readonly [string, number][] = [
  [WHITE, 0.85],
  [WHITE, 0.55],
  [WHITE, 0],
  [BLACK, 0.4],
];

/** Row by row. The greys run all the way from white to black. */
function swatchesOf(strings: StylingStrings): [name: string, color: string][] {
  const swatches = SHADES.flatMap(([other, share], row) =>
    HUES.map(([hue, color]): [string, string] => [
      strings.colorShade(strings[hue], row + 1),
      mixColors(color, other, share),
    ]),
  );
  return swatches.with(0, [strings.white, WHITE]).with(-HUES.length, [strings.black, BLACK]);
}

/** A popover of swatches that sets the selection's text or fill colour. */
export class ColorPicker {
  readonly command: Command;
  readonly #styler: StyleTools;
  readonly #member: 'color' | 'fill';
  readonly #popover: Popover;

  constructor(tools: StyleTools, member: 'color' | 'fill', id: string, label: StyleLabel, icon: string) {
    const popover = new Popover(tools.core, {
      id,
      role: 'dialog',
      label: () => tools.strings[label],
      render: () => this.#render(),
      autofocus: '[tabindex="0"]',
      onKey: (event) => this.#onKey(event),
    });
    this.#styler = tools;
    this.#member = member;
    this.#popover = popover;
    this.command = tools.command(id, label, {
      icon,
      run: () => (popover.isOpen ? popover.close() : popover.open(anchorOfTool(tools.core.widget, id))),
    });
  }

  #render(): TemplateResult {
    const { strings, activeStyle } = this.#styler;
    const given = activeStyle[this.#member];
    const current = given && hexOf(given);
    const swatches = swatchesOf(strings);
    const tabStop = swatches.find(([, color]) => color === current) ?? swatches[0];
    return html`<div class="swatches">
        ${swatches.map(
          ([name, color]) =>
            html`<button
              title=${name}
              aria-label=${name}
              aria-pressed=${color === current}
              tabindex=${color === tabStop[1] ? 0 : -1}
              @click=${() => this.#choose(color)}
            >
              <svg viewBox="0 0 16 16" aria-hidden="true">
                <rect width="16" height="16" rx="3" fill=${color} />
              </svg>
            </button>`,
        )}
      </div>
      <div class="choices">
        <button @click=${() => this.#choose(null)}>${strings.noColor}</button>
        <label class="other-color">
          ${strings.otherColor}
          <input
            type="color"
            .value=${current ?? BLACK}
            @change=${({ target }: Event) => this.#choose((target as HTMLInputElement).value)}
          />
        </label>
      </div>`;
  }

  #choose(color: string | null): void {
    this.#popover.close();
    this.#styler.apply({ [this.#member]: color });
  }

  /** The arrows move among the swatches, and Tab leaves them. */
  #onKey({ key, shiftKey, target }: KeyboardEvent): boolean {
    const { element } = this.#popover;
    const swatches = [...element.querySelectorAll<HTMLElement>('.swatches button')];
    const index = swatches.indexOf(target as HTMLElement);
    const across = this.#styler.core.viewport.isRightToLeft ? -1 : 1;
    const steps: Record<string, number> = {
      ArrowLeft: -across,
      ArrowRight: across,
      ArrowUp: -HUES.length,
      ArrowDown: HUES.length,
    };
    if (index < 0 || !(key in steps || key === 'Tab')) return false;
    const next =
      key === 'Tab'
        ? element.querySelector<HTMLElement>(shiftKey ? 'input' : '.choices button')
        : swatches[index + steps[key]];
    next?.focus();
    return true;
  }
}
