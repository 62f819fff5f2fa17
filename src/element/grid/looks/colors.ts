import { cached } from '../../../format/cache.js';
import { clamp } from '../../../formula/clamp.js';
import { parseColor, type Rgb, stringifyColor } from '../../../sheet/range-state/styles/color.js';

type Hsl = [hue: number, saturation: number, lightness: number];

/** WCAG's minimum for text, with a margin for rounding and for the selection's tint. */
const MIN_CONTRAST = 5;
const LIGHTNESS_STEP = 0.02;
const BLACK: Rgb = [0, 0, 0];
const WHITE: Rgb = [255, 255, 255];
/** The default text colours, and a colour a little lighter than the default dark background. */
const DARK_INK: Rgb = [0x1b, 0x20, 0x28];
const LIGHT_INK: Rgb = [0xe7, 0xea, 0xef];
const DARK_PAPER: Rgb = [0x22, 0x25, 0x2b];

function luminanceOf(rgb: Rgb): number {
  const [red, green, blue] = rgb.map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrastOf(first: Rgb, second: Rgb): number {
  const ratio = (luminanceOf(first) + 0.05) / (luminanceOf(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function toHsl(rgb: Rgb): Hsl {
  const [red, green, blue] = rgb.map((channel) => channel / 255);
  const [max, min] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const [chroma, lightness] = [max - min, (max + min) / 2];
  if (!chroma) return [0, 0, lightness];
  const sixths =
    max === red
      ? (green - blue) / chroma
      : max === green
        ? (blue - red) / chroma + 2
        : (red - green) / chroma + 4;
  return [(sixths * 60 + 360) % 360, chroma / (1 - Math.abs(2 * lightness - 1)), lightness];
}

function toRgb([hue, saturation, lightness]: Hsl): Rgb {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (twelfths: number): number => {
    const place = (twelfths + hue / 30) % 12;
    return 255 * (lightness - reach * clamp(Math.min(place - 3, 9 - place), -1, 1));
  };
  return [channel(0), channel(8), channel(4)];
}

/** Lightens a colour, or with a negative step darkens it, until it contrasts enough with `other`. */
function untilReadable([hue, saturation, lightness]: Hsl, other: Rgb, step: number): Rgb {
  while (lightness + step < 1 && contrastOf(toRgb([hue, saturation, lightness]), other) < MIN_CONTRAST)
    lightness += step;
  return toRgb([hue, saturation, lightness]);
}

/**
 * In dark mode every fill is dark and every text light, so that text is readable where it overflows too. A fill
 * keeps its hue, and the further it was from a white background, the further it is from the dark one.
 */
function darkFillOf(fill: Rgb): Rgb {
  if (luminanceOf(fill) < luminanceOf(LIGHT_INK) && contrastOf(fill, LIGHT_INK) >= MIN_CONTRAST) return fill;
  const [hue, saturation, lightness] = toHsl(fill);
  return untilReadable(
    [hue, saturation * 0.6, 0.1 + 0.3 * Math.sqrt(1 - lightness)],
    LIGHT_INK,
    -LIGHTNESS_STEP,
  );
}

/** A text colour for dark mode. It keeps its hue, and the darker it was, the lighter it becomes. */
function darkInkOf(color: Rgb, darkFill: Rgb = DARK_PAPER): Rgb {
  const [hue, saturation, lightness] = toHsl(color);
  return untilReadable(
    [hue, saturation, Math.max(lightness, 0.92 - lightness * 0.6)],
    darkFill,
    LIGHTNESS_STEP,
  );
}

function lightDark(light: Rgb, dark: Rgb): string {
  return `light-dark(${stringifyColor(light)}, ${stringifyColor(dark)})`;
}

/** CSS for light and dark mode. Every colour passed to this file is known to parse. */
export function fillColor(fill: string): string {
  const rgb = parseColor(fill)!;
  return contrastOf(rgb, WHITE) === 1 ? 'light-dark(#fff, var(--paper))' : lightDark(rgb, darkFillOf(rgb));
}

export function textColor(color: string | undefined, fill: string | undefined): string {
  const [ink, ground] = [color && parseColor(color), fill && parseColor(fill)];
  if (!ground) return lightDark(ink || BLACK, darkInkOf(ink || BLACK));
  if (!ink) {
    const isLight = contrastOf(DARK_INK, ground) >= MIN_CONTRAST;
    const best = contrastOf(BLACK, ground) > contrastOf(WHITE, ground) ? BLACK : WHITE;
    return lightDark(isLight ? DARK_INK : best, LIGHT_INK);
  }
  const darkFill = darkFillOf(ground);
  // An author who gives a text the colour of its fill means it not to be seen.
  return lightDark(ink, `${ink}` === `${ground}` ? darkFill : darkInkOf(ink, darkFill));
}

/** A pale border stays faint in dark mode, like a fill, and a strong border stays strong, like text. */
export const lineColor: (color: string) => string = cached((color) => {
  const rgb = parseColor(color)!;
  const [hue, saturation, lightness] = toHsl(rgb);
  return lightDark(rgb, toRgb([hue, saturation * 0.8, 0.72 - 0.6 * lightness ** 2]));
});

/** A data bar is faint enough to read text through. */
export const barColor: (color: string) => string = cached((color) => {
  const rgb = parseColor(color)!;
  const hex = stringifyColor(rgb);
  return `light-dark(${hex}${contrastOf(rgb, WHITE) < MIN_CONTRAST ? '70' : '38'}, ${hex}50)`;
});
