import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import type { Arithmetic } from '../../formula/workbook-structure.js';
import { MAX_DISPLAY_WIDTH } from '../../sheet/arguments.js';

const CONTROLS = ['formula-bar', 'headers', 'status', 'menu', 'toolbar', 'tabs'] as const;

export type Control = (typeof CONTROLS)[number];

/** The parsed attributes. `undefined` leaves the choice to the page or the sheet. */
export interface Settings {
  rows: number;
  columns: number;
  maxDisplayWidth: number | 'auto' | undefined;
  locale: string | undefined;
  arithmetic: Arithmetic | undefined;
  frozenRows: number;
  frozenColumns: number;
  spareRows: number;
  fixedSize: boolean;
  readonly: boolean;
  disabled: boolean;
  controls: string;
  editable: string | undefined;
  columnTitles: string;
  name: string;
  src: string;
  label: string;
}

interface Reader<Value> {
  fallback: Value;
  /** Returns `undefined` for invalid text. */
  read(text: string): Value | undefined;
  expected?: string;
  /** Whether an empty attribute differs from a missing one. */
  keepsEmpty?: boolean;
}

const FLAG: Reader<boolean> = { fallback: false, read: () => true };
const TEXT: Reader<string> = { fallback: '', read: (text) => text };

function wholeNumber(fallback: number, min: number, max: number): Reader<number> {
  return {
    fallback,
    read: (text) => (text && Number.isInteger(+text) && +text >= min && +text <= max ? +text : undefined),
    expected: `a whole number from ${min} to ${max}`,
  };
}

function validLocale(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

export function tokensOf(list: string): string[] {
  return list.match(/[^\s,]+/g) ?? [];
}

function readControls(text: string): string {
  const unknown = tokensOf(text).find((token) => !CONTROLS.includes(token as Control));
  if (unknown) console.warn(`<number-sheet>: "${unknown}" in controls is not one of ${CONTROLS.join(', ')}.`);
  return text;
}

const WIDTH = wholeNumber(0, 1, MAX_DISPLAY_WIDTH);

export const READERS: { [Name in keyof Settings]: Reader<Settings[Name]> } = {
  rows: wholeNumber(20, 1, MAX_ROWS),
  columns: wholeNumber(8, 1, MAX_COLUMNS),
  maxDisplayWidth: {
    ...WIDTH,
    fallback: undefined,
    read: (text) => (text === 'auto' ? text : WIDTH.read(text)),
  },
  locale: { fallback: undefined, read: (text) => validLocale(text) && text, expected: 'a language tag' },
  arithmetic: {
    fallback: undefined,
    read: (text) => (text === 'binary' || text === 'decimal' ? text : undefined),
    expected: '"binary" or "decimal"',
  },
  frozenRows: wholeNumber(0, 0, MAX_ROWS),
  frozenColumns: wholeNumber(0, 0, MAX_COLUMNS),
  spareRows: wholeNumber(0, 0, MAX_ROWS),
  fixedSize: FLAG,
  readonly: FLAG,
  disabled: FLAG,
  controls: { fallback: 'formula-bar headers status menu', read: readControls, keepsEmpty: true },
  editable: { ...TEXT, fallback: undefined, keepsEmpty: true },
  columnTitles: TEXT,
  name: TEXT,
  src: TEXT,
  label: TEXT,
};

export const SETTING_NAMES = Object.keys(READERS) as (keyof Settings)[];

export const DEFAULTS = Object.fromEntries(
  SETTING_NAMES.map((name) => [name, READERS[name].fallback]),
) as unknown as Settings;

export function attributeOf(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

export function readSetting(name: keyof Settings, text: string | null): Settings[keyof Settings] {
  const { fallback, read, expected } = READERS[name];
  const value = text === null ? fallback : read(text);
  if (text !== null && value === undefined) {
    console.warn(`<number-sheet>: ${attributeOf(name)}="${text}" is not ${expected}; using the default.`);
  }
  return value ?? fallback;
}

/** The nearest `lang`, looking through shadow roots. */
export function pageLocale(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  const owner = element.closest('[lang]');
  return owner
    ? validLocale(owner.getAttribute('lang')!)
    : pageLocale((element.getRootNode() as ShadowRoot).host);
}
