const some = (count: number, noun: string): string => (count > 1 ? `${count} ${noun}s` : noun);

export const INSERT_DELETE_STRINGS = {
  insertAbove: (count: number): string => `Insert ${some(count, 'row')} above`,
  insertBelow: (count: number): string => `Insert ${some(count, 'row')} below`,
  insertBefore: (count: number): string => `Insert ${some(count, 'column')} before`,
  insertAfter: (count: number): string => `Insert ${some(count, 'column')} after`,
  deleteRows: (count: number): string => `Delete ${some(count, 'row')}`,
  deleteColumns: (count: number): string => `Delete ${some(count, 'column')}`,
};

export type InsertDeleteStrings = typeof INSERT_DELETE_STRINGS;
