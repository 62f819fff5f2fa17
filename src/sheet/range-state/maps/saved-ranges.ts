import { parseArea, stringifyArea } from '../../../formula/address.js';
import type { Area } from '../../../formula/area.js';
import { show } from '../../arguments.js';
import type { AreaGroup } from './cell-map.js';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function saveRanges<T>(entries: readonly (readonly [Area, T])[]): Record<string, T> | undefined {
  if (!entries.length) return undefined;
  const saved: Record<string, T> = {};
  for (const [area, value] of entries) saved[stringifyArea(area)] = value;
  return saved;
}

/** Visits an object from ranges to values. `read` rejects an item by throwing or returning false. */
export function loadRanges(
  saved: unknown,
  name: string,
  read: (area: Area, value: unknown) => boolean | void,
): void {
  if (!isRecord(saved)) throw new TypeError(`It is damaged: "${name}" must be an object.`);
  for (const key of Object.keys(saved)) {
    const area = parseArea(key);
    loadPart(key, name, () => !!area && read(area, saved[key]));
  }
}

/** A list such as `[{ "ranges": "A1:B2 D4", "style": … }]`, where `style` is the `member`. The values are copies. */
export function saveGroups<T>(groups: readonly AreaGroup<T>[], member: string): object[] | undefined {
  if (!groups.length) return undefined;
  return groups.map(({ areas, value }) => ({
    ranges: areas.map(stringifyArea).join(' '),
    [member]: structuredClone(value),
  }));
}

export function loadGroups(
  saved: unknown,
  name: string,
  member: string,
  read: (group: AreaGroup<unknown>) => void,
): void {
  loadList(saved, name, (item) => {
    if (!isRecord(item) || typeof item.ranges !== 'string' || Object.keys(item).length !== 2) return false;
    const areas = item.ranges.split(' ').map(parseArea);
    return areas.every((area) => !!area) && read({ areas, value: item[member] });
  });
}

/** Visits a list. `read` rejects an item by throwing or returning false. */
export function loadList(saved: unknown, name: string, read: (item: unknown) => boolean | void): void {
  if (!Array.isArray(saved)) throw new TypeError(`It is damaged: "${name}" must be a list.`);
  for (const [index, item] of saved.entries()) loadPart(index, name, () => read(item));
}

/** Calls `read`. If it throws or returns false, throws an error that locates the damage. */
function loadPart(key: string | number, name: string, read: () => boolean | void): void {
  const message = (): string => `It is damaged at ${show(key)} in "${name}".`;
  try {
    if (read() !== false) return;
  } catch (cause) {
    throw new TypeError(`${message()} ${(cause as Error).message}`, { cause });
  }
  throw new TypeError(message());
}

export function checkMembers(saved: object, known: readonly string[]): void {
  const unknown = Object.keys(saved).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`It is damaged: ${show(unknown)} is not part of the format.`);
}
