import type { LoadSubscriber } from '../../formula/specialist/registry.js';
import { FormulaCache } from '../../formula/syntax/formula-cache.js';
import type { Arithmetic, WorkbookStructure } from '../../formula/workbook-structure.js';
import { Calculator } from '../calculation/calculator.js';
import { columnWidthIn } from '../display/display.js';
import { isRowFiltered, isRowHidden } from '../range-state/hidden/is-hidden.js';
import { RangeState } from '../range-state/range-state.js';
import { Store } from '../storage/store.js';

/** The page's options. They are not saved in the document or undone. */
export interface WorkbookSettings {
  locale: string;
  maxDisplayWidth: number | 'auto';
  /** Overrides the document's. */
  arithmetic: Arithmetic | undefined;
}

/** The range fields that formulas can read. */
const FIELDS_IN_FORMULAS = ['hiddenRows', 'filters', 'formats', 'styles', 'widths', 'settings'] as const;

function hasHiddenRows(rangeState: RangeState): boolean {
  const maps = [
    rangeState.get('hiddenRows'),
    ...rangeState.get('filters').map(({ hiddenRows }) => hiddenRows),
  ];
  return maps.some((rows) => !rows.isAll(undefined));
}

export class SheetState {
  readonly store: Store = new Store();
  readonly formulas: FormulaCache = new FormulaCache();
  rangeState: RangeState = RangeState.EMPTY;
  /** The name to report once the sheet is deleted. */
  lastName: string = '';
}

/** A workbook's data, and the calculator that keeps its results up to date. */
export class WorkbookState {
  readonly calculator: Calculator;
  /** Assigning this, or a sheet's `rangeState`, bypasses the calculator, unlike `setStructure` and `setRangeState`. */
  structure: WorkbookStructure;
  readonly #settings: WorkbookSettings;
  /** Includes deleted sheets, which undo can restore. */
  readonly #sheets = new Map<number, SheetState>();

  constructor(structure: WorkbookStructure, settings: WorkbookSettings, subscriber: LoadSubscriber) {
    this.calculator = new Calculator(subscriber);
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
    if (FIELDS_IN_FORMULAS.some((field) => rangeState.get(field) !== before.get(field)))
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
