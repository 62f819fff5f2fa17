import { cached } from '../../../format/cache.js';

/** A font at any size. */
export interface Face {
  readonly style: string;
  readonly weight: string;
  readonly family: string;
}

/** Below this code, a character is as wide alone as in a word: the grid sets no kerning and no ligatures. */
const FIRST_COMBINING_MARK = 0x300;
const SHAPED_TEXTS_KEPT = 2000;
const DIGITS = [...'0123456789'];

/** Measures text in one font, without a layout. */
export class Font {
  readonly face: Face;
  /** In pixels, like every length here. */
  readonly size: number;
  /** The width of the widest character that numbers are mostly made of. */
  readonly characterWidth: number;
  readonly #ruler: CanvasRenderingContext2D;
  readonly #widths: number[] = [];
  readonly #shapedWidth = cached((text) => {
    const rest = text.replace(/\d/g, '');
    return this.#measure(rest).width + (text.length - rest.length) * this.characterWidth;
  }, SHAPED_TEXTS_KEPT);
  #height?: number;

  /** A canvas has no tabular figures, so `figureWidth` has to be measured in the page. */
  constructor(ruler: CanvasRenderingContext2D, face: Face, size: number, figureWidth: number) {
    this.#ruler = ruler;
    this.face = face;
    this.size = size;
    this.characterWidth = figureWidth;
    for (const digit of DIGITS) this.#widths[digit.charCodeAt(0)] = figureWidth;
  }

  /** From the top of its ascent to the bottom of its descent. */
  get height(): number {
    if (this.#height) return this.#height;
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.#measure('0');
    return (this.#height = Math.round(fontBoundingBoxAscent + fontBoundingBoxDescent));
  }

  /** That of the widest line. */
  textWidth(text: string): number {
    if (text.includes('\n')) return Math.max(...text.split('\n').map((line) => this.textWidth(line)));
    let width = 0;
    for (let place = 0; place < text.length; place++) {
      const code = text.charCodeAt(place);
      if (code >= FIRST_COMBINING_MARK) return this.#shapedWidth(text);
      width += this.#widths[code] ??= this.#measure(text[place]).width;
    }
    return width;
  }

  #measure(text: string): TextMetrics {
    return measureText(this.#ruler, this.face, this.size, text);
  }
}

export function measureText(
  ruler: CanvasRenderingContext2D,
  { style, weight, family }: Face,
  size: number,
  text: string,
): TextMetrics {
  ruler.font = `${style} ${weight} ${size}px ${family}`;
  return ruler.measureText(text);
}
