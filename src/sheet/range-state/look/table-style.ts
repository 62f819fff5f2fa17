import { dataAreaOf, type Table } from '../../../formula/workbook-structure.js';
import { mixColors } from '../styles/color.js';
import type { Border, Borders, BorderStyle, Style } from '../styles/types.js';
import { sharedStyle } from './overlay.js';

/** The accents of Office's theme since 2016. */
const DEFAULT_ACCENTS: readonly string[] = ['#4472c4', '#ed7d31', '#a5a5a5', '#ffc000', '#5b9bd5', '#70ad47'];
/** Excel's table styles come in families of seven: one in black, then one in each accent. */
const FAMILY_SIZE = 7;
const BLACK = '#000000';
const WHITE = '#ffffff';
const GREY_STRIPE = '#d9d9d9';

/** The styles that a family of Excel's built-in table styles gives the parts of a table. */
interface Preset {
  body?: Style;
  stripe?: Style;
  header?: Style;
  totals?: Style;
  /** For the first and last columns. */
  emphasis?: Style;
  /** The lines above and below the table, at its sides, between its rows and between its columns. */
  ends?: Border;
  sides?: Border;
  rows?: Border;
  columns?: Border;
}

function presetOf(family: string, accent: string): Preset | undefined {
  const tint = (amount: number): string => mixColors(accent, WHITE, amount);
  const shade = (amount: number): string => mixColors(accent, BLACK, amount);
  const line = (color: string = accent, style: BorderStyle = 'thin'): Border => ({ style, color });
  const grid = (border: Border): Preset => ({ ends: border, sides: border, rows: border, columns: border });
  const solid: Style = { fill: accent, color: WHITE };
  const stripe: Style = { fill: tint(0.8) };
  const twoTone: Preset = { body: stripe, stripe: { fill: tint(0.6) } };
  const totals: Style = { borders: { top: line(accent, 'double') } };
  const soft = line(tint(0.4));
  const presets: Record<string, Preset> = {
    Light0: {
      body: { color: shade(0.25) },
      stripe,
      ends: line(),
      header: { borders: { bottom: line() } },
      totals: { borders: { top: line() } },
    },
    Light1: { header: solid, totals, ends: line(), sides: line(), rows: line() },
    Light2: { stripe, totals, header: { borders: { bottom: line(accent, 'medium') } }, ...grid(line()) },
    Medium0: { header: solid, stripe, totals, ends: soft, sides: soft, rows: soft },
    Medium1: {
      ...twoTone,
      header: solid,
      totals: solid,
      emphasis: solid,
      rows: line(WHITE),
      columns: line(WHITE),
    },
    Medium2: {
      header: solid,
      emphasis: solid,
      stripe: { fill: GREY_STRIPE },
      totals,
      ends: line(BLACK, 'medium'),
    },
    Medium3: { ...twoTone, totals: { borders: { top: line(accent, 'medium') } }, ...grid(soft) },
    Dark0: {
      body: solid,
      stripe: { fill: shade(0.25) },
      header: { fill: BLACK },
      totals: { fill: shade(0.5) },
    },
    Dark1: { ...twoTone, header: solid, totals },
  };
  return presets[family];
}

/** A table's style at one of its cells. `undefined` unless the style is one of Excel's built-in ones. */
export function tableStyleAt(
  table: Table,
  row: number,
  column: number,
  accents: readonly string[] = DEFAULT_ACCENTS,
): Style | undefined {
  const { area, style } = table;
  const [, weight, number] = /^TableStyle(Light|Medium|Dark)([1-9]\d?)$/.exec(style?.name ?? '') ?? [];
  if (!style || !weight) return undefined;
  const index = +number - 1;
  const preset = presetOf(
    weight + Math.floor(index / FAMILY_SIZE),
    accents[(index % FAMILY_SIZE) - 1] ?? BLACK,
  );
  if (!preset) return undefined;

  const data = dataAreaOf(table);
  const isStriped =
    (style.rowStripes && (row - data.top) % 2 === 0) ||
    (style.columnStripes && (column - area.left) % 2 === 0);
  const isEmphasised =
    (style.firstColumn && column === area.left) || (style.lastColumn && column === area.right);
  const end = row < data.top ? (preset.header ?? {}) : row > data.bottom ? (preset.totals ?? {}) : undefined;
  const borders: Borders = {
    top: row === area.top ? preset.ends : preset.rows,
    bottom: row === area.bottom ? preset.ends : undefined,
    left: column === area.left ? preset.sides : preset.columns,
    right: column === area.right ? preset.sides : undefined,
    ...end?.borders,
  };
  return sharedStyle({
    ...preset.body,
    ...(!end && isStriped && preset.stripe),
    ...(isEmphasised && preset.emphasis),
    ...end,
    ...((end || isEmphasised) && { bold: true }),
    ...(Object.values(borders).some(Boolean) && { borders }),
  });
}
