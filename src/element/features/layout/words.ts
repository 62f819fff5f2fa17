export const LAYOUT_WORDS = {
  fitColumns: 'Fit column width',
  fitRows: 'Fit row height',
  freeze: (address: string): string => `Freeze panes at ${address}`,
  unfreeze: 'Unfreeze panes',
};

export type LayoutWords = typeof LAYOUT_WORDS;
