const plural = (count: number, noun: string): string => (count > 1 ? `${count} ${noun}s` : noun);

export const INSERT_DELETE_STRINGS = {
  insertAbove: (count: number): string => `Insert ${plural(count, 'row')} above`,
  insertBelow: (count: number): string => `Insert ${plural(count, 'row')} below`,
  insertBefore: (count: number): string => `Insert ${plural(count, 'column')} before`,
  insertAfter: (count: number): string => `Insert ${plural(count, 'column')} after`,
  deleteRows: (count: number): string => `Delete ${plural(count, 'row')}`,
  deleteColumns: (count: number): string => `Delete ${plural(count, 'column')}`,
};

export type InsertDeleteStrings = typeof INSERT_DELETE_STRINGS;
