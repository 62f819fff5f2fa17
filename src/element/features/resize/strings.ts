export const RESIZE_STRINGS = {
  fitColumns: 'Fit column width',
  fitRows: 'Fit row height',
  freeze: (address: string): string => `Freeze panes at ${address}`,
  unfreeze: 'Unfreeze panes',
};

export type ResizeStrings = typeof RESIZE_STRINGS;
