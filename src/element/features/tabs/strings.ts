export const TABS_STRINGS = {
  sheets: 'Sheets',
  addSheet: 'Add a sheet',
  sheetName: 'Name of the sheet',
  badSheetName: (reason: string): string => `This name will not do: ${reason}.`,
  renameSheet: 'Rename…',
  moveSheetBack: 'Move back',
  moveSheetForward: 'Move forward',
  hideSheet: 'Hide',
  showSheet: (name: string): string => `Show ${name}`,
  deleteSheet: 'Delete',
  sheetDeleted: (name: string): string => `The sheet ${name} is deleted. Undo brings it back.`,
};

export type TabsStrings = typeof TABS_STRINGS;
