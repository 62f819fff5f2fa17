import { cached } from '../../../format/cache.js';

export interface Typeface {
  readonly style: string;
  readonly weight: string;
  readonly family: string;
}

/** Below this code, a character is as wide alone as in a word: the grid sets no kerning and no ligatures. */
const FIRST_COMBINING_MARK = 0x300;
const MAX_CACHED_TEXTS = 2000;
const DIGITS = [...'0123456789'];

/** Measures text in one font, in pixels, on a canvas and so without a layout. */
export class Font {
  readonly face: Typeface;
  readonly size: number;
  /** The width of the widest digit, minus sign or separator. */
  readonly characterWidth: number;
  readonly #canvas: CanvasRenderingContext2D;
  readonly #widths: number[] = [];
  readonly #shapedWidth = cached((text) => {
    const rest = text.replace(/\d/g, '');
    return this.#measure(rest).width + (text.length - rest.length) * this.characterWidth;
  }, MAX_CACHED_TEXTS);
  #height?: number;

  /** A canvas has no tabular figures, so `figureWidth` has to be measured in the page. */
  constructor(canvas: CanvasRenderingContext2D, face: Typeface, size: number, figureWidth: number) {
    this.#canvas = canvas;
    this.face = face;
    this.size = size;
    this.characterWidth = figureWidth;
    for (const digit of DIGITS) this.#widths[digit.charCodeAt(0)] = figureWidth;
  }

  /** Ascent plus descent. */
  get height(): number {
    if (this.#height) return this.#height;
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.#measure('0');
    return (this.#height = Math.round(fontBoundingBoxAscent + fontBoundingBoxDescent));
  }

  /** The width of the text's widest line. */
  textWidth(text: string): number {
    if (text.includes('\n')) return Math.max(...text.split('\n').map((line) => this.textWidth(line)));
    let width = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= FIRST_COMBINING_MARK) return this.#shapedWidth(text);
      width += this.#widths[code] ??= this.#measure(text[index]).width;
    }
    return width;
  }

  #measure(text: string): TextMetrics {
    return measureText(this.#canvas, this.face, this.size, text);
  }
}

export function measureText(
  canvas: CanvasRenderingContext2D,
  { style, weight, family }: Typeface,
  size: number,
  text: string,
): TextMetrics {
  canvas.font = `${style} ${weight} ${size}px ${family}`;
  return canvas.measureText(text);
}
