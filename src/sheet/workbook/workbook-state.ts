import type { LoadSubscriber } from '../../formula/specialist/registry.js';
import { FormulaCache } from '../../formula/syntax/formula-cache.js';
import type { Arithmetic, WorkbookStructure } from '../../formula/workbook-structure.js';
import { Calculator } from '../calculation/calculator.js';
import { columnWidthIn } from '../display/display.js';
import { isRowFiltered, isRowHidden } from '../range-state/hidden/is-hidden.js';
import { RangeState } from '../range-state/range-state.js';
import { Store } from '../storage/store.js';

/** What the page has chosen. It is no part of the document, and undo leaves it alone. */
export interface Settings {
  locale: string;
  maxDisplayWidth: number | 'auto';
  /** Holds whatever the document says. */
  arithmetic: Arithmetic | undefined;
}

/** The range state that formulas can ask about. */
const FIELDS_IN_FORMULAS = ['hiddenRows', 'filters', 'formats', 'styles', 'widths', 'settings'] as const;

function hasHiddenRows(rangeState: RangeState): boolean {
  const maps = [
    rangeState.get('hiddenRows'),
    ...rangeState.get('filters').map(({ hiddenRows }) => hiddenRows),
  ];
  return maps.some((rows) => !rows.isAll(undefined));
}

/** What one sheet holds. */
export class SheetState {
  readonly store: Store = new Store();
  readonly formulas: FormulaCache = new FormulaCache();
  rangeState: RangeState = RangeState.EMPTY;
  /** What to call it after it is deleted. */
  lastName: string = '';
}

/** What a workbook holds, and the calculator that keeps its results up to date. */
export class WorkbookState {
  readonly calculator: Calculator;
  /** Assigning this, or a sheet's layout, is behind the calculator's back: see `setOutline` and `setLayout`. */
  structure: WorkbookStructure;
  readonly #settings: Settings;
  /** Deleted sheets too, which undo can bring back. */
  readonly #sheets = new Map<number, SheetState>();

  constructor(structure: WorkbookStructure, settings: Settings, waiter: LoadSubscriber) {
    this.calculator = new Calculator(waiter);
    this.#settings = settings;
    this.structure = structure;
    this.setStructure(structure);
  }

  sheet(id: number): SheetState {
    return this.#sheets.get(id) ?? this.#attach(id);
  }

  setStructure(structure: WorkbookStructure): void {
    for (const { id, name } of structure.sheets) this.sheet(id).lastName = name;
    this.structure = structure;
    this.calculator.setStructure({
      ...structure,
      arithmetic: this.#settings.arithmetic ?? structure.arithmetic,
    });
  }

  setRangeState(id: number, rangeState: RangeState): void {
    const sheet = this.sheet(id);
    const before = sheet.rangeState;
    sheet.rangeState = rangeState;
    if (FIELDS_IN_FORMULAS.some((kind) => rangeState.get(kind) !== before.get(kind)))
      this.calculator.markRangeStateChanged(id);
  }

  #attach(id: number): SheetState {
    const sheet = new SheetState();
    this.#sheets.set(id, sheet);
    this.calculator.attach(id, {
      store: sheet.store,
      host: {
        rowVisibility: (row) =>
          isRowFiltered(sheet.rangeState, row)
            ? 'filtered'
            : isRowHidden(sheet.rangeState, row)
              ? 'hidden'
              : 'shown',
        hasHiddenRows: () => hasHiddenRows(sheet.rangeState),
        format: (row, column) => sheet.rangeState.get('formats').at(row, column),
        style: (row, column) => sheet.rangeState.get('styles').at(row, column),
        columnWidth: (column) => columnWidthIn({ ...this.#settings, rangeState: sheet.rangeState }, column),
      },
    });
    return sheet;
  }
}
