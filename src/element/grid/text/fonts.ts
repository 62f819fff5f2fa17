import { cached } from '../../../format/cache.js';
import type { Style } from '../../../sheet/range-state/styles/types.js';
import { Font, measureText, type Typeface } from './font.js';

const PROBE_LENGTH = 20;
/** A line for each character of numbers, so that its width reveals the widest. */
export const PROBE_TEXT: string = [...'0123456789-.,'].map((sign) => sign.repeat(PROBE_LENGTH)).join('\n');
export const PIXELS_PER_POINT: number = 4 / 3;

/** Large enough that no width is rounded to whole pixels. */
const GAUGE_SIZE = 200;
const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/i;
const MONOSPACE_NAME = /mono|courier|consol/i;
const SERIF_NAME =
  /times|georgia|cambria|garamond|palatino|antiqua|bookman|constantia|mincho|(?<!sans[ -])serif/i;

/** The CSS `font-family` for a checked font name, with a similar font as the fallback. */
export function familyOf(name: string): string {
  if (GENERIC_FAMILY.test(name)) return name;
  const fallback = MONOSPACE_NAME.test(name)
    ? 'monospace'
    : SERIF_NAME.test(name)
      ? 'serif'
      : 'Arial, sans-serif';
  return `"${name}", ${fallback}`;
}

/** Caches the element's font and the fonts of styles. It is replaced when a font changes or loads. */
export class Fonts {
  readonly base: Font;
  readonly #gauge: HTMLElement;
  readonly #canvas: CanvasRenderingContext2D;
  readonly #byStyle = new WeakMap<Style, Font>();
  readonly #byDescription = cached((json) => this.#make(...(JSON.parse(json) as [Typeface, number])));
  readonly #figureEms = cached((json) => this.#gaugeFigures(JSON.parse(json) as Typeface));

  /** Both elements show `PROBE_TEXT`. The probe keeps the element's font, and the gauge is given the others. */
  constructor(probe: HTMLElement, gauge: HTMLElement) {
    const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(probe);
    const face = { style: fontStyle, weight: fontWeight, family: fontFamily };
    this.#gauge = gauge;
    this.#canvas = probe.ownerDocument.createElement('canvas').getContext('2d')!;
    this.#canvas.fontKerning = 'none';
    this.base = new Font(this.#canvas, face, parseFloat(fontSize), (probe.offsetWidth + 1) / PROBE_LENGTH);
  }

  of(style: Style | undefined): Font {
    if (!style) return this.base;
    let font = this.#byStyle.get(style);
    if (!font) this.#byStyle.set(style, (font = this.#find(style)));
    return font;
  }

  resized({ face }: Font, size: number): Font {
    return this.#byDescription(JSON.stringify([face, size]));
  }

  #find({ bold, italic, fontFamily, fontSize }: Style): Font {
    const { face, size } = this.base;
    if (!bold && !italic && !fontFamily && !fontSize) return this.base;
    const styled: Typeface = {
      style: italic ? 'italic' : face.style,
      weight: bold ? 'bold' : face.weight,
      family: fontFamily ? familyOf(fontFamily) : face.family,
    };
    return this.#byDescription(JSON.stringify([styled, fontSize ? fontSize * PIXELS_PER_POINT : size]));
  }

  #make(face: Typeface, size: number): Font {
    // Hinting may widen the figures of a small size to whole pixels, which a canvas does show.
    const hinted = measureText(this.#canvas, face, size, '0').width;
    return new Font(this.#canvas, face, size, Math.max(hinted, this.#figureEms(JSON.stringify(face)) * size));
  }

  /** The width of a typeface's figures, in ems. Measuring costs a layout, so all sizes share the result. */
  #gaugeFigures({ style, weight, family }: Typeface): number {
    const gauge = this.#gauge;
    Object.assign(gauge.style, { fontStyle: style, fontWeight: weight, fontFamily: family });
    gauge.style.fontSize = `${GAUGE_SIZE}px`;
    const share = gauge.offsetWidth / PROBE_LENGTH / GAUGE_SIZE;
    gauge.style.fontSize = '0';
    return share;
  }
}
