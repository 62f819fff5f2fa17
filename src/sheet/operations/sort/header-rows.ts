import { type Area, heightOf, widthOf } from '../../../formula/area.js';
import type { Value } from '../../../formula/value.js';
import type { SheetModel } from '../../sheet-model.js';

/** A column's kind shows in its first values. */
const SAMPLE_ROWS = 50;
const MAX_TITLE_ROWS = 4;

/** The first row of a column, and the filled cells below it. */
interface Column {
  index: number;
  heading: Value;
  body: Value[];
}

function columnsOf(model: SheetModel, { top, left, bottom, right }: Area): Column[] {
  return Array.from({ length: right - left + 1 }, (_, offset) => {
    const index = left + offset;
    const body: Value[] = [];
    model.each(
      { top: top + 1, bottom, left: index, right: index },
      (value) => body.push(value) === SAMPLE_ROWS,
    );
    return { index, heading: model.value(top, index), body };
  });
}

function isText(value: Value): value is string {
  return typeof value === 'string';
}

function isYear(value: Value): boolean {
  return Number.isInteger(value) && (value as number) >= 1900 && (value as number) <= 2100;
}

function mostly(values: readonly Value[], test: (value: Value) => boolean): boolean {
  return values.filter(test).length * 2 > values.length;
}

/** Years or dates, over columns of other numbers. */
function arePeriods(model: SheetModel, top: number, columns: readonly Column[]): boolean {
  const isPeriod = ({ index, heading, body }: Column): boolean =>
    model.isDate(top, index) ? !model.isDate(top + 1, index) : isYear(heading) && !body.some(isYear);
  return columns.every(isPeriod);
}

function isSetOff(model: SheetModel, top: number, { index }: Column): boolean {
  const styles = model.rangeState.get('styles');
  const [first, second, third] = [0, 1, 2].map((down) => styles.at(top + down, index));
  // Rows that alternate in colour have no header among them.
  return (!!first?.bold && !second?.bold) || (first?.fill !== second?.fill && first?.fill !== third?.fill);
}

/** Whether a heading lacks what all the text below it has, such as the digits of a code or the @ of an address. */
function isUnlikeBody({ heading, body }: Column): boolean {
  const marks = [/\d/, /@/, /\p{Ll}/u];
  return (
    isText(heading) &&
    body.length > 1 &&
    marks.some((mark) => !mark.test(heading) && body.every((value) => mark.test(`${value}`)))
  );
}

const COMMON_HEADING =
  /^((first |last |full )?name|item|product|title|description|category|city|country)s?$|:$/i;

/** `isTop` says that nothing stands above the area, which makes a header likely enough to assume in a table of text. */
function startsWithHeader(model: SheetModel, area: Area, isTop: boolean): boolean {
  if (heightOf(area) < 2) return false;
  const { top } = area;
  const all = columnsOf(model, area);
  const columns = all.filter(({ heading }) => heading !== null);
  const figures = columns.filter(({ heading }) => !isText(heading));
  if (figures.length) return all.length > 1 && arePeriods(model, top, figures);
  if (columns.some(({ body }) => mostly(body, (value) => !isText(value)))) return true;
  if (!isTop) return false;
  const showsHeading = (column: Column): boolean =>
    isSetOff(model, top, column) || isUnlikeBody(column) || COMMON_HEADING.test(column.heading as string);
  if (columns.some(showsHeading)) return true;
  const isFull = columns.length === all.length && columns.length > 1 && heightOf(area) > 2;
  return isFull && columns.every(({ heading, body }) => !body.includes(heading));
}

function isTitle(model: SheetModel, area: Area): boolean {
  const values: Value[] = [];
  model.each({ ...area, bottom: area.top }, (value) => values.push(value) > 1);
  return widthOf(area) > 1 && values.length <= 1 && values.every(isText);
}

/** How many of an area's first rows are its header, and any titles above that. */
export function countHeaderRows(model: SheetModel, area: Area, isTop: boolean): number {
  const below = (rows: number): Area => ({ ...area, top: area.top + rows });
  let titles = 0;
  while (titles < MAX_TITLE_ROWS && titles < heightOf(area) - 1 && isTitle(model, below(titles))) titles++;
  // A lone cell is a title only over a header. Otherwise it is a header itself, or a row with blanks.
  if (titles && startsWithHeader(model, below(titles), isTop)) return titles + 1;
  return startsWithHeader(model, area, isTop) ? 1 : 0;
}
