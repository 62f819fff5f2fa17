import { dataAreaOf, type Table } from '../../../formula/workbook-structure.js';
import { mixColors } from '../styles/color.js';
import type { Border, Borders, BorderStyle, Style } from '../styles/types.js';
import { sharedStyle } from './overlay.js';

/** Those of Office's theme since 2016. */
const DEFAULT_ACCENTS: readonly string[] = ['#4472c4', '#ed7d31', '#a5a5a5', '#ffc000', '#5b9bd5', '#70ad47'];
/** Excel's table styles come in families of seven: one in black, then one in each accent. */
const FAMILY_SIZE = 7;
const BLACK = '#000000';
const WHITE = '#ffffff';
const GREY_STRIPE = '#d9d9d9';

/** What a family of table styles gives each part of a table. */
interface Design {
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

function designOf(family: string, accent: string): Design | undefined {
  const tint = (share: number): string => mixColors(accent, WHITE, share);
  const shade = (share: number): string => mixColors(accent, BLACK, share);
  const line = (color: string = accent, style: BorderStyle = 'thin'): Border => ({ style, color });
  const grid = (border: Border): Design => ({ ends: border, sides: border, rows: border, columns: border });
  const solid: Style = { fill: accent, color: WHITE };
  const stripe: Style = { fill: tint(0.8) };
  const twoTone: Design = { body: stripe, stripe: { fill: tint(0.6) } };
  const totals: Style = { borders: { top: line(accent, 'double') } };
  const soft = line(tint(0.4));
  const designs: Record<string, Design> = {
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
  return designs[family];
}

/** What a table's style gives one of its cells. A name that is not one of Excel's own gives nothing. */
export function tableStyleAt(
  table: Table,
  row: number,
  column: number,
  accents: readonly string[] = DEFAULT_ACCENTS,
): Style | undefined {
  const { area, style } = table;
  const [, weight, number] = /^TableStyle(Light|Medium|Dark)([1-9]\d?)$/.exec(style?.name ?? '') ?? [];
  if (!style || !weight) return undefined;
  const place = +number - 1;
  const design = designOf(
    weight + Math.floor(place / FAMILY_SIZE),
    accents[(place % FAMILY_SIZE) - 1] ?? BLACK,
  );
  if (!design) return undefined;

  const data = dataAreaOf(table);
  const isStriped =
    (style.rowStripes && (row - data.top) % 2 === 0) ||
    (style.columnStripes && (column - area.left) % 2 === 0);
  const isEmphasised =
    (style.firstColumn && column === area.left) || (style.lastColumn && column === area.right);
  const end = row < data.top ? (design.header ?? {}) : row > data.bottom ? (design.totals ?? {}) : undefined;
  const borders: Borders = {
    top: row === area.top ? design.ends : design.rows,
    bottom: row === area.bottom ? design.ends : undefined,
    left: column === area.left ? design.sides : design.columns,
    right: column === area.right ? design.sides : undefined,
    ...end?.borders,
  };
  return sharedStyle({
    ...design.body,
    ...(!end && isStriped && design.stripe),
    ...(isEmphasised && design.emphasis),
    ...end,
    ...((end || isEmphasised) && { bold: true }),
    ...(Object.values(borders).some(Boolean) && { borders }),
  });
}
