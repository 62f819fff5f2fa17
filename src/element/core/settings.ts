import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import { MAX_DISPLAY_WIDTH } from '../../sheet/arguments.js';

/** What the attributes say. `undefined` leaves the choice to the page or the sheet. */
export interface Settings {
  rows: number;
  columns: number;
  maxDisplayWidth: number | 'auto' | undefined;
  locale: string | undefined;
  frozenRows: number;
  frozenColumns: number;
  fixedSize: boolean;
  readonly: boolean;
  disabled: boolean;
  name: string;
  src: string;
  label: string;
}

export const DEFAULTS: Settings = {
  rows: 20,
  columns: 8,
  maxDisplayWidth: undefined,
  locale: undefined,
  frozenRows: 0,
  frozenColumns: 0,
  fixedSize: false,
  readonly: false,
  disabled: false,
  name: '',
  src: '',
  label: '',
};

export const SETTING_NAMES = Object.keys(DEFAULTS) as (keyof Settings)[];

const LIMITS: Partial<Record<keyof Settings, [least: number, most: number]>> = {
  rows: [1, MAX_ROWS],
  columns: [1, MAX_COLUMNS],
  maxDisplayWidth: [1, MAX_DISPLAY_WIDTH],
  frozenRows: [0, MAX_ROWS],
  frozenColumns: [0, MAX_COLUMNS],
};

export function attributeOf(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

function validLocale(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

/** The setting that an attribute's text stands for; the default, with a warning, if it is invalid. */
export function readSetting(name: keyof Settings, text: string | null): Settings[keyof Settings] {
  const fallback = DEFAULTS[name];
  const limits = LIMITS[name];
  if (text === null) return fallback;
  if (fallback === false) return true;
  if (fallback === '' || (name === 'maxDisplayWidth' && text === 'auto')) return text;
  if (
    limits ? text && Number.isInteger(+text) && +text >= limits[0] && +text <= limits[1] : validLocale(text)
  ) {
    return limits ? +text : text;
  }
  const expected = limits ? `a whole number from ${limits.join(' to ')}` : 'a language tag';
  console.warn(`<number-sheet>: ${attributeOf(name)}="${text}" is not ${expected}; using the default.`);
  return fallback;
}

/** The nearest `lang`, looking through shadow roots. */
export function pageLocale(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  const owner = element.closest('[lang]');
  return owner
    ? validLocale(owner.getAttribute('lang')!)
    : pageLocale((element.getRootNode() as ShadowRoot).host);
}
