export const CLIPBOARD_WORDS = {
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  pasteValues: 'Paste values only',
  pasteBlocked: (keys: string): string => `The browser keeps the clipboard from this menu. Press ${keys}.`,
};

export type ClipboardWords = typeof CLIPBOARD_WORDS;
