import { html, type TemplateResult } from 'lit';
import { hexOf, mixColors } from '../../../sheet/range-state/styles/color.js';
import type { Command } from '../../core/command.js';
import { Popover } from '../../ui/popover.js';
import { anchorOfTool } from '../toolbar/anchor.js';
import type { Label, StylingStrings } from './strings.js';
import type { Styler } from './styler.js';

const WHITE = '#ffffff';
const BLACK = '#000000';
const HUES: readonly [Label, string][] = [
  ['grey', '#6b7280'],
  ['red', '#dc2626'],
  ['orange', '#ea7a0c'],
  ['yellow', '#facc15'],
  ['green', '#16a34a'],
  ['teal', '#0d9488'],
  ['blue', '#2563eb'],
  ['purple', '#9333ea'],
];
/** From light to dark: what a hue is mixed with, and how much of that. */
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

/** Chooses the colour of the selection's text or of its fill. */
export class Palette {
  readonly command: Command;
  readonly #styler: Styler;
  readonly #member: 'color' | 'fill';
  readonly #popover: Popover;

  constructor(styler: Styler, member: 'color' | 'fill', id: string, label: Label, icon: string) {
    const popover = new Popover(styler.core, {
      id,
      role: 'dialog',
      label: () => styler.strings[label],
      render: () => this.#render(),
      autofocus: '[tabindex="0"]',
      onKey: (event) => this.#onKey(event),
    });
    this.#styler = styler;
    this.#member = member;
    this.#popover = popover;
    this.command = styler.command(id, label, {
      icon,
      run: () => (popover.isOpen ? popover.close() : popover.open(anchorOfTool(styler.core.widget, id))),
    });
  }

  #render(): TemplateResult {
    const { strings, style } = this.#styler;
    const given = style[this.#member];
    const current = given && hexOf(given);
    const swatches = swatchesOf(strings);
    const stop = swatches.find(([, color]) => color === current) ?? swatches[0];
    return html`<div class="swatches">
        ${swatches.map(
          ([name, color]) =>
            html`<button
              title=${name}
              aria-label=${name}
              aria-pressed=${color === current}
              tabindex=${color === stop[1] ? 0 : -1}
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
    const place = swatches.indexOf(target as HTMLElement);
    const across = this.#styler.core.viewport.isRightToLeft ? -1 : 1;
    const steps: Record<string, number> = {
      ArrowLeft: -across,
      ArrowRight: across,
      ArrowUp: -HUES.length,
      ArrowDown: HUES.length,
    };
    if (place < 0 || !(key in steps || key === 'Tab')) return false;
    const next =
      key === 'Tab'
        ? element.querySelector<HTMLElement>(shiftKey ? 'input' : '.choices button')
        : swatches[place + steps[key]];
    next?.focus();
    return true;
  }
}
