export const CLIPBOARD_WORDS = {
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  pasteValues: 'Paste values only',
  moveIsFiltered: 'Cells cannot be moved from or to filtered rows. Copy them, or clear the filter.',
  copyNeedsOneRange: 'Select one range to copy.',
  pasteBlocked: (keys: string): string => `The browser keeps the clipboard from this menu. Press ${keys}.`,
};

export type ClipboardWords = typeof CLIPBOARD_WORDS;
