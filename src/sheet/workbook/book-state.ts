import type { Arithmetic, Outline } from '../../formula/outline.js';
import type { Waiter } from '../../formula/specialist/registry.js';
import { FormulaCache } from '../../formula/syntax/formula-cache.js';
import { Calculator } from '../calculation/calculator.js';
import { columnWidthIn } from '../display/display.js';
import { isRowFiltered, isRowHidden } from '../range-state/hidden/is-hidden.js';
import { Layout } from '../range-state/sheet-layout.js';
import { Store } from '../storage/store.js';

/** What the page has chosen. It is no part of the document, and undo leaves it alone. */
export interface Settings {
  locale: string;
  maxDisplayWidth: number | 'auto';
  /** Holds whatever the document says. */
  arithmetic: Arithmetic | undefined;
}

/** The range state that formulas can ask about. */
const KINDS_IN_FORMULAS = ['hiddenRows', 'filters', 'formats', 'styles', 'widths', 'settings'] as const;

function hasHiddenRows(layout: Layout): boolean {
  const maps = [layout.get('hiddenRows'), ...layout.get('filters').map(({ hiddenRows }) => hiddenRows)];
  return maps.some((rows) => !rows.isAll(undefined));
}

/** What one sheet holds. */
export class SheetState {
  readonly store: Store = new Store();
  readonly formulas: FormulaCache = new FormulaCache();
  layout: Layout = Layout.EMPTY;
  /** What to call it after it is deleted. */
  lastName: string = '';
}

/** What a workbook holds, and the calculator that keeps its results up to date. */
export class BookState {
  readonly calculator: Calculator;
  /** Assigning this, or a sheet's layout, is behind the calculator's back: see `setOutline` and `setLayout`. */
  outline: Outline;
  readonly #settings: Settings;
  /** Deleted sheets too, which undo can bring back. */
  readonly #sheets = new Map<number, SheetState>();

  constructor(outline: Outline, settings: Settings, waiter: Waiter) {
    this.calculator = new Calculator(waiter);
    this.#settings = settings;
    this.outline = outline;
    this.setOutline(outline);
  }

  sheet(id: number): SheetState {
    return this.#sheets.get(id) ?? this.#attach(id);
  }

  setOutline(outline: Outline): void {
    for (const { id, name } of outline.sheets) this.sheet(id).lastName = name;
    this.outline = outline;
    this.calculator.setOutline({ ...outline, arithmetic: this.#settings.arithmetic ?? outline.arithmetic });
  }

  setLayout(id: number, layout: Layout): void {
    const sheet = this.sheet(id);
    const before = sheet.layout;
    sheet.layout = layout;
    if (KINDS_IN_FORMULAS.some((kind) => layout.get(kind) !== before.get(kind)))
      this.calculator.markLayoutChanged(id);
  }

  #attach(id: number): SheetState {
    const sheet = new SheetState();
    this.#sheets.set(id, sheet);
    this.calculator.attach(id, {
      store: sheet.store,
      host: {
        rowVisibility: (row) =>
          isRowFiltered(sheet.layout, row) ? 'filtered' : isRowHidden(sheet.layout, row) ? 'hidden' : 'shown',
        hasHiddenRows: () => hasHiddenRows(sheet.layout),
        format: (row, column) => sheet.layout.get('formats').at(row, column),
        style: (row, column) => sheet.layout.get('styles').at(row, column),
        columnWidth: (column) => columnWidthIn({ ...this.#settings, layout: sheet.layout }, column),
      },
    });
    return sheet;
  }
}
