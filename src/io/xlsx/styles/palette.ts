import { clamp } from '../../../formula/clamp.js';
import { hexOf, parseColor, stringifyColor } from '../../../sheet/range-state/styles/color.js';
import type { Attributes } from '../../markup.js';
import { numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { element } from '../package/xml-writer.js';

/** In the order of the `theme` attribute, which swaps light and dark relative to the theme part. */
const THEME_SLOTS = 'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink'.split(
  ' ',
);

const DEFAULT_THEME =
  'ffffff 000000 e7e6e6 44546a 4472c4 ed7d31 a5a5a5 ffc000 5b9bd5 70ad47 0563c1 954f72'.split(' ');

/** The palette of Excel 97. Higher indexes are system colours, which count as automatic. */
const INDEXED_COLORS = `
  000000 ffffff ff0000 00ff00 0000ff ffff00 ff00ff 00ffff 000000 ffffff ff0000 00ff00 0000ff ffff00 ff00ff 00ffff
  800000 008000 000080 808000 800080 008080 c0c0c0 808080 9999ff 993366 ffffcc ccffff 660066 ff8080 0066cc ccccff
  000080 ff00ff ffff00 00ffff 800080 800000 008080 0000ff 00ccff ccffff ccffcc ffff99 99ccff ff99cc cc99ff ffcc99
  3366ff 33cccc 99cc00 ffcc00 ff9900 ff6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`
  .trim()
  .split(/\s+/);

const FULL = 255;

/** The digits of `RRGGBB` or `AARRGGBB`. Excel ignores the alpha, and many writers leave it at zero. */
function readDigits(text: string | undefined): string | undefined {
  return /^#?(?:[\da-f]{2})?([\da-f]{6})$/i.exec(text ?? '')?.[1].toLowerCase();
}

/** Moves the lightness towards white by the fraction `tint`, or towards black if negative. Hue and saturation stay. */
function tinted(color: string, tint: number): string {
  const channels = parseColor(color)!;
  const lightness = (Math.max(...channels) + Math.min(...channels)) / 2;
  const wanted = tint < 0 ? lightness * (1 + tint) : lightness + (FULL - lightness) * tint;
  const chromaAt = (level: number): number => Math.min(level, FULL - level);
  const scale = chromaAt(lightness) ? chromaAt(wanted) / chromaAt(lightness) : 0;
  const [red, green, blue] = channels.map((channel) => wanted + (channel - lightness) * scale);
  return stringifyColor([red, green, blue]);
}

/** Resolves a file's theme, indexed and RGB colours to `#rrggbb`. */
export class XlsxPalette {
  readonly #theme: string[];
  readonly #indexed: string[];

  constructor(theme: XmlElement, styleSheet: XmlElement) {
    const scheme = theme.first('themeElements', 'clrScheme');
    this.#theme = THEME_SLOTS.map((slot, index) => {
      const { lastClr, val } = scheme?.first(slot)?.children[0]?.attributes ?? {};
      return readDigits(lastClr ?? val) ?? DEFAULT_THEME[index];
    });
    const own = styleSheet.all('colors', 'indexedColors', 'rgbColor');
    this.#indexed = INDEXED_COLORS.map((digits, index) => readDigits(own[index]?.attributes.rgb) ?? digits);
  }

  /** The theme's accent colours; `undefined` if they are Office's, which tables use by default. */
  get accents(): string[] | undefined {
    const accentsOf = (theme: string[]): string[] =>
      theme.filter((_, index) => THEME_SLOTS[index].startsWith('accent'));
    const own = accentsOf(this.#theme);
    return `${own}` === `${accentsOf(DEFAULT_THEME)}` ? undefined : own.map((digits) => `#${digits}`);
  }

  /** `undefined` for the automatic colour. */
  color({ rgb, theme, indexed, tint }: Attributes): string | undefined {
    const digits =
      this.#theme[numberIn(theme) ?? -1] ?? readDigits(rgb) ?? this.#indexed[numberIn(indexed) ?? -1];
    if (digits === undefined) return undefined;
    return tinted(`#${digits}`, clamp(numberIn(tint) ?? 0, -1, 1));
  }
}

export function colorElement(name: string, color: string | undefined): string {
  return color ? element(name, { rgb: `FF${hexOf(color).slice(1).toUpperCase()}` }) : '';
}
