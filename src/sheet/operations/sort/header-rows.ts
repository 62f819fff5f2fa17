import { type Area, heightOf, widthOf } from '../../../formula/area.js';
import type { Value } from '../../../formula/value.js';
import type { SheetModel } from '../../sheet-model.js';

const SAMPLE_ROWS = 50;
const MAX_TITLE_ROWS = 4;

interface Sample {
  index: number;
  heading: Value;
  body: Value[];
}

function sampleColumns(model: SheetModel, { top, left, bottom, right }: Area): Sample[] {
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

/** Whether the headings are years or dates, over columns of other values. */
function arePeriods(model: SheetModel, top: number, columns: readonly Sample[]): boolean {
  const isPeriod = ({ index, heading, body }: Sample): boolean =>
    model.isDate(top, index) ? !model.isDate(top + 1, index) : isYear(heading) && !body.some(isYear);
  return columns.every(isPeriod);
}

function isEmphasized(model: SheetModel, top: number, { index }: Sample): boolean {
  const styles = model.rangeState.get('styles');
  const [first, second, third] = [0, 1, 2].map((down) => styles.at(top + down, index));
  // Banded rows are no sign of a header.
  return (!!first?.bold && !second?.bold) || (first?.fill !== second?.fill && first?.fill !== third?.fill);
}

/** Whether a heading lacks what all the text below it has, such as the digits of a code or the @ of an address. */
function isUnlikeBody({ heading, body }: Sample): boolean {
  const marks = [/\d/, /@/, /\p{Ll}/u];
  return (
    isText(heading) &&
    body.length > 1 &&
    marks.some((mark) => !mark.test(heading) && body.every((value) => mark.test(`${value}`)))
  );
}

const COMMON_HEADING =
  /^((first |last |full )?name|item|product|title|description|category|city|country)s?$|:$/i;

/** `isTop` means that nothing lies above the area, so a header is assumed even in a table of text. */
function startsWithHeader(model: SheetModel, area: Area, isTop: boolean): boolean {
  if (heightOf(area) < 2) return false;
  const { top } = area;
  const all = sampleColumns(model, area);
  const columns = all.filter(({ heading }) => heading !== null);
  const figures = columns.filter(({ heading }) => !isText(heading));
  if (figures.length) return all.length > 1 && arePeriods(model, top, figures);
  if (columns.some(({ body }) => mostly(body, (value) => !isText(value)))) return true;
  if (!isTop) return false;
  const showsHeading = (column: Sample): boolean =>
    isEmphasized(model, top, column) || isUnlikeBody(column) || COMMON_HEADING.test(column.heading as string);
  if (columns.some(showsHeading)) return true;
  const isFull = columns.length === all.length && columns.length > 1 && heightOf(area) > 2;
  return isFull && columns.every(({ heading, body }) => !body.includes(heading));
}

function isTitle(model: SheetModel, area: Area): boolean {
  const values: Value[] = [];
  model.each({ ...area, bottom: area.top }, (value) => values.push(value) > 1);
  return widthOf(area) > 1 && values.length <= 1 && values.every(isText);
}

/** Guesses how many of an area's first rows are its header and any titles above that. */
export function countHeaderRows(model: SheetModel, area: Area, isTop: boolean): number {
  const below = (rows: number): Area => ({ ...area, top: area.top + rows });
  let titles = 0;
  while (titles < MAX_TITLE_ROWS && titles < heightOf(area) - 1 && isTitle(model, below(titles))) titles++;
  // A lone cell is a title only over a header. Otherwise it is a header itself, or a row with blanks.
  if (titles && startsWithHeader(model, below(titles), isTop)) return titles + 1;
  return startsWithHeader(model, area, isTop) ? 1 : 0;
}
