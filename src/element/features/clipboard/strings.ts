export const CLIPBOARD_STRINGS = {
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  pasteValues: 'Paste values only',
  moveIsFiltered: 'Cells cannot be moved from or to filtered rows. Copy them, or clear the filter.',
  copyNeedsOneRange: 'Several ranges can be copied only if they have the same columns, and cannot be cut.',
  wasCopied: (range: string): string => `Copied ${range}`,
  wasCut: (range: string): string => `Cut ${range}`,
  wasPasted: (range: string): string => `Pasted ${range}`,
  pasteBlocked: (keys: string): string => `The browser keeps the clipboard from this menu. Press ${keys}.`,
};

export type ClipboardStrings = typeof CLIPBOARD_STRINGS;
