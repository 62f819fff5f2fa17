// Reads the fonts, fills, borders and alignments of cell styles (`xf`) and differential styles (`dxf`).
import { MAX_FONT_SIZE, MAX_INDENT } from '../../../formula/limits.js';
import { FONT_NAME } from '../../../sheet/range-state/styles/check-style.js';
import { mixColors } from '../../../sheet/range-state/styles/color.js';
import {
  type Border,
  BORDER_STYLES,
  type Borders,
  type Style,
} from '../../../sheet/range-state/styles/types.js';
import type { Attributes } from '../../markup.js';
import { isFalse, isTrue, numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import type { XlsxPalette } from './palette.js';

export const BLACK: string = '#000000';
const WHITE = '#ffffff';

export const ALIGNMENTS: ReadonlyMap<string | undefined, Style['align']> = new Map([
  ['left', 'left'],
  ['center', 'center'],
  ['right', 'right'],
  ['justify', 'justify'],
  ['centerContinuous', 'across'],
  ['distributed', 'justify'],
  ['fill', 'left'],
]);

const VERTICAL_ALIGNMENTS: ReadonlyMap<string | undefined, Style['verticalAlign']> = new Map([
  ['top', 'top'],
  ['justify', 'top'],
  ['center', 'middle'],
  ['distributed', 'middle'],
]);

/** A pattern fill is approximated by a solid blend, with this share of its foreground colour. */
const PATTERN_DENSITIES: readonly [pattern: RegExp, share: number][] = [
  [/^solid/, 1],
  [/^darkGray/, 0.75],
  [/^(dark|medium)/, 0.5],
  [/^light/, 0.25],
  [/^gray125/, 0.125],
  [/^gray0625/, 0.0625],
];

/** Drops the `undefined` members, and returns `undefined` if no member is left. */
export function compact<Data extends object>(data: Data): Data | undefined {
  const members = Object.entries(data).filter(([, value]) => value !== undefined);
  return members.length ? (Object.fromEntries(members) as Data) : undefined;
}

/** A flag that the font turns off is `false`, not `undefined`, so that it can override another style. */
export function readFont(font: XmlElement | undefined, palette: XlsxPalette): Style {
  const valueOf = (name: string): string | undefined => font?.attributesAt(name).val;
  const flagOf = (name: string): boolean | undefined => font?.first(name) && !isFalse(valueOf(name));
  const [size, family, underline] = [numberIn(valueOf('sz')), valueOf('name'), valueOf('u') ?? 'single'];
  return {
    bold: flagOf('b'),
    italic: flagOf('i'),
    underline: font?.first('u') && (underline.startsWith('double') ? 'double' : underline !== 'none'),
    strike: flagOf('strike'),
    color: font && palette.color(font.attributesAt('color')),
    fontSize: size && size >= 1 && size <= MAX_FONT_SIZE ? size : undefined,
    fontFamily: family && FONT_NAME.test(family) ? family : undefined,
  };
}

export function readFill(
  fill: XmlElement | undefined,
  palette: XlsxPalette,
  isDifferential: boolean,
): string | undefined {
  const stops = fill
    ?.all('gradientFill', 'stop', 'color')
    .flatMap(({ attributes }) => palette.color(attributes) ?? []);
  if (stops?.length) return mixColors(stops[0], stops[1] ?? stops[0], 0.5);
  const pattern = fill?.first('patternFill');
  if (!pattern) return undefined;
  const [fore, back] = ['fgColor', 'bgColor'].map((name) => palette.color(pattern.attributesAt(name)));
  const { patternType = isDifferential ? 'solid' : 'none' } = pattern.attributes;
  // In a differential style, the colour of a solid fill is its background.
  if (isDifferential && patternType === 'solid') return back ?? fore;
  const [, share] = PATTERN_DENSITIES.find(([name]) => name.test(patternType)) ?? [];
  return share === undefined
    ? undefined
    : mixColors(back ?? WHITE, fore ?? (share < 1 ? BLACK : WHITE), share);
}

export function readBorder(side: XmlElement | undefined, palette: XlsxPalette): Border | undefined {
  const style = BORDER_STYLES.find((each) => each === side?.attributes.style);
  if (!side || !style) return undefined;
  const color = palette.color(side.attributesAt('color'));
  return color && color !== BLACK ? { style, color } : { style };
}

export function readBorders(border: XmlElement | undefined, palette: XlsxPalette): Borders | undefined {
  return compact({
    top: readBorder(border?.first('top'), palette),
    // Strict files have `start` and `end` for left and right.
    right: readBorder(border?.first('right') ?? border?.first('end'), palette),
    bottom: readBorder(border?.first('bottom'), palette),
    left: readBorder(border?.first('left') ?? border?.first('start'), palette),
  });
}

export function readAlignment({ horizontal, vertical, wrapText, indent }: Attributes): Style {
  const steps = Math.floor(numberIn(indent) ?? 0);
  return {
    align: ALIGNMENTS.get(horizontal),
    verticalAlign: VERTICAL_ALIGNMENTS.get(vertical),
    wrap: isTrue(wrapText) || undefined,
    indent: steps > 0 ? Math.min(steps, MAX_INDENT) : undefined,
  };
}
