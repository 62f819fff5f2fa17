export const NAMES_STRINGS = {
  names: 'Names…',
  definedName: 'Name',
  refersTo: 'Stands for',
  nameScope: 'Known on',
  everySheet: 'Every sheet',
  newName: 'New name',
  deleteName: 'Delete',
  relativeName: 'An address without $ moves with the cell that uses the name, counted from A1.',
  nameDefined: (name: string, range: string): string => `${name} now stands for ${range}.`,
  nameIsNoRange: (name: string, formula: string): string =>
    `${name} is no range to go to: it stands for ${formula}.`,
  nameTaken: (name: string): string => `${name} is defined already.`,
};

export type NamesStrings = typeof NAMES_STRINGS;
