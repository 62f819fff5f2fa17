import type { Area } from '../../formula/area.js';
import type { Declaration } from '../../formula/declaration.js';
import type { Outline } from '../../formula/outline.js';
import type { SheetHost } from '../../formula/sheet-reader.js';
import type { Waiter } from '../../formula/specialist/registry.js';
import { Store } from '../storage/store.js';
import { SheetCalculator } from './sheet-calculator.js';

/** Keeps the values of a workbook's formulas up to date. */
export class Calculator {
  readonly #sheets = new Map<number, SheetCalculator>();
  customFunctions: ReadonlyMap<string, Declaration> = new Map();

  constructor(waiter?: Waiter | Store) {
    if (waiter instanceof Store) this.#sheets.set(0, new SheetCalculator(waiter));
  }

  get busy(): boolean {
    return [...this.#sheets.values()].some((sheet) => sheet.busy);
  }

  attach(sheetId: number, { store }: { store: Store; host: SheetHost }): void {
    const sheet = new SheetCalculator(store);
    for (const declaration of this.customFunctions.values()) sheet.define(declaration);
    this.#sheets.set(sheetId, sheet);
  }

  setOutline(_outline: Outline): void {}

  markLayoutChanged(_sheetId: number): void {}

  functionsChanged(_names: ReadonlySet<string>): void {}

  spillAt(
    ...place: [sheetId: number, row: number, column: number] | [row: number, column: number]
  ): Area | undefined {
    const [sheetId, row, column] = place.length === 3 ? place : [0, ...place];
    return this.#sheets.get(sheetId)!.spillAt(row, column);
  }

  settle(): void {
    for (const sheet of this.#sheets.values()) sheet.settle();
  }

  settleWithVolatile(): void {
    for (const sheet of this.#sheets.values()) sheet.settleWithVolatile();
  }

  rearrange(move: (resultsCanMove: boolean) => void): void {
    if (this.#sheets.size > 1) move(false);
    else [...this.#sheets.values()][0].rearrange(move);
  }

  define(declaration: Declaration): void {
    this.customFunctions = new Map(this.customFunctions).set(declaration.name, declaration);
    for (const sheet of this.#sheets.values()) sheet.define(declaration);
  }
}
