const SPECIFIERS = ['#All', '#Headers', '#Data', '#Totals', '#This Row'] as const;

export type Specifier = (typeof SPECIFIERS)[number];

/** A structured reference, such as `Sales[[#Totals],[Q1]:[Q4]]`. */
export interface TableReference {
  /** Absent in `[@Price]`, which means the table that the formula is in. */
  readonly table: string | undefined;
  /** From the top down. Empty means `#Data`. */
  readonly specifiers: readonly Specifier[];
  /** One column, or the two ends of a range. Empty means all. */
  readonly columns: readonly string[];
}

/** The only specifiers that can be combined. */
const PAIRS = ['#Headers,#Data', '#Data,#Totals'];

/** One item of a list in brackets, and the separator after it. */
const ITEM = /\s*\[((?:[^[\]']|'[^])*)\]\s*(?:([,;:])(?!\s*$)|$)/gy;

function readItems(text: string): [item: string, separator: string | undefined][] | undefined {
  if (!/^\s*\[/.test(text))
    return /^(?:[^[\]']|'[^])*$/.test(text) ? (text ? [[text, undefined]] : []) : undefined;
  const items = [...text.matchAll(ITEM)];
  return items.length && !items.at(-1)![2]
    ? items.map(([, item, separator]) => [item, separator])
    : undefined;
}

/** Takes the text of a `table` token without its prefix. Returns `undefined` if it is malformed. */
export function parseTableReference(text: string): TableReference | undefined {
  const opening = text.indexOf('[');
  const [, at, inside] = /^(\s*@)?([^]*)$/.exec(text.slice(opening + 1, -1))!;
  const items = readItems(inside);
  if (!items) return undefined;
  const found: string[] = at ? ['#this row'] : [];
  const columns: string[] = [];
  for (const [index, [item, separator]] of items.entries()) {
    const followsColon = items[index - 1]?.[1] === ':';
    if (/^\s*#/.test(item)) {
      if (followsColon || separator === ':') return undefined;
      found.push(item.trim().toLowerCase());
    } else {
      if (columns.length !== (followsColon ? 1 : 0)) return undefined;
      columns.push(item.replace(/'([^])/g, '$1'));
    }
  }
  const specifiers = SPECIFIERS.filter((specifier) => found.includes(specifier.toLowerCase()));
  if (specifiers.length < found.length || (found.length > 1 && !PAIRS.includes(specifiers.join())))
    return undefined;
  return { table: text.slice(0, opening) || undefined, specifiers, columns };
}

export function escapeColumn(name: string): string {
  return name.replace(/[[\]#'@]/g, "'$&");
}

/** With `inFile`, `@` is spelt `[#This Row]`, as Excel saves it. */
export function stringifyTableReference(
  { table = '', specifiers, columns }: TableReference,
  inFile: boolean = false,
): string {
  const range = columns.map((column) => `[${escapeColumn(column)}]`).join(':');
  if (specifiers[0] === '#This Row' && !inFile) {
    return `${table}[@${/^\[[\p{L}\p{N}]+\]$/u.test(range) ? columns[0] : range}]`;
  }
  const items = [...specifiers.map((specifier) => `[${specifier}]`), ...(range ? [range] : [])];
  const isSimple = specifiers.length + columns.length === 1 && !/^\s|\s$/.test(columns[0] ?? '');
  return table + (isSimple ? items[0] : `[${items.join(',')}]`);
}
