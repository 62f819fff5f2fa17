import { parseArea } from '../../formula/address.js';
import type { Area } from '../../formula/area.js';
import { readPrefix } from '../../formula/syntax/names.js';
import { dataAreaOf, findName, findSheet, findTable } from '../../formula/workbook-structure.js';
import type { SheetModel } from '../../sheet/sheet-model.js';

export interface SheetArea {
  model: SheetModel;
  area: Area;
}

/** The items of a list such as `B2:B7 'My rates'!D1`. Spaces, commas and semicolons separate them. */
export function splitReferences(list: string): string[] {
  return list.match(/(?:'(?:[^']|'')*'|[^\s,;])+/g) ?? [];
}

/** Parses `B2:B7` or `Rates!B2`. An address with no sheet name is on `current`. */
export function readAddress(text: string, current: SheetModel): SheetArea | undefined {
  const { workbook } = current;
  const body = text.lastIndexOf('!') + 1;
  const { sheet, lastSheet } = readPrefix(text.slice(0, body));
  const id = sheet === undefined ? current.id : findSheet(workbook.structure, sheet)?.id;
  const area = parseArea(text.slice(body));
  return area && id !== undefined && !lastSheet ? { model: workbook.model(id), area } : undefined;
}

export function readAddresses(list: string, current: SheetModel): SheetArea[] | undefined {
  const found = splitReferences(list).map((text) => readAddress(text, current));
  return found.length && found.every((item) => !!item) ? found : undefined;
}

/** Resolves an address, a defined name, or a table's name, which stands for its data. */
export function readReference(text: string, current: SheetModel): SheetArea[] | undefined {
  const { workbook } = current;
  const table = findTable(workbook.structure, text);
  if (table) return [{ model: workbook.model(table.sheet), area: dataAreaOf(table) }];
  return readAddresses(findName(workbook.structure, text, current.id)?.formula.slice(1) ?? text, current);
}
