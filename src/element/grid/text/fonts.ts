import { cached } from '../../../format/cache.js';
import type { Style } from '../../../sheet/range-state/styles/types.js';
import { type Face, Font, measureText } from './font.js';

const PROBE_LENGTH = 20;
/** Its width is that of the widest character that numbers are mostly made of, in the real font. */
export const PROBE_TEXT: string = [...'0123456789-.,'].map((sign) => sign.repeat(PROBE_LENGTH)).join('\n');
export const PIXELS_PER_POINT: number = 4 / 3;

/** Large enough that no width is rounded to whole pixels. */
const GAUGE_SIZE = 200;
const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/i;
const MONOSPACE_NAME = /mono|courier|consol/i;
const SERIF_NAME =
  /times|georgia|cambria|garamond|palatino|antiqua|bookman|constantia|mincho|(?<!sans[ -])serif/i;

/** A checked font name for CSS, followed by a like font for a device that lacks it. */
export function familyOf(name: string): string {
  if (GENERIC_FAMILY.test(name)) return name;
  const like = MONOSPACE_NAME.test(name)
    ? 'monospace'
    : SERIF_NAME.test(name)
      ? 'serif'
      : 'Arial, sans-serif';
  return `"${name}", ${like}`;
}

/** The element's font, and those that styles ask for. It is made anew when a font changes or has loaded. */
export class Fonts {
  readonly base: Font;
  readonly #gauge: HTMLElement;
  readonly #ruler: CanvasRenderingContext2D;
  readonly #byStyle = new WeakMap<Style, Font>();
  readonly #byDescription = cached((json) => this.#make(...(JSON.parse(json) as [Face, number])));
  readonly #figureShares = cached((json) => this.#gaugeFigures(JSON.parse(json) as Face));

  /** Both elements show `PROBE_TEXT`. The probe keeps the element's font, and the gauge is given the others. */
  constructor(probe: HTMLElement, gauge: HTMLElement) {
    const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(probe);
    const face = { style: fontStyle, weight: fontWeight, family: fontFamily };
    this.#gauge = gauge;
    this.#ruler = probe.ownerDocument.createElement('canvas').getContext('2d')!;
    this.#ruler.fontKerning = 'none';
    this.base = new Font(this.#ruler, face, parseFloat(fontSize), (probe.offsetWidth + 1) / PROBE_LENGTH);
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
    const styled: Face = {
      style: italic ? 'italic' : face.style,
      weight: bold ? 'bold' : face.weight,
      family: fontFamily ? familyOf(fontFamily) : face.family,
    };
    return this.#byDescription(JSON.stringify([styled, fontSize ? fontSize * PIXELS_PER_POINT : size]));
  }

  #make(face: Face, size: number): Font {
    // Hinting may widen the figures of a small size to whole pixels, which a canvas does show.
    const hinted = measureText(this.#ruler, face, size, '0').width;
    return new Font(
      this.#ruler,
      face,
      size,
      Math.max(hinted, this.#figureShares(JSON.stringify(face)) * size),
    );
  }

  /** The width of a face's figures, in ems. It costs a layout, so all sizes share it. */
  #gaugeFigures({ style, weight, family }: Face): number {
    const gauge = this.#gauge;
    Object.assign(gauge.style, { fontStyle: style, fontWeight: weight, fontFamily: family });
    gauge.style.fontSize = `${GAUGE_SIZE}px`;
    const share = gauge.offsetWidth / PROBE_LENGTH / GAUGE_SIZE;
    gauge.style.fontSize = '0';
    return share;
  }
}
