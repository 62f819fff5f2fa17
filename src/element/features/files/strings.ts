export const FILES_STRINGS = {
  open: 'Open…',
  download: (type: string): string => `Download ${type}`,
  loading: (name: string): string => `Loading ${name}…`,
  loadFailed: (name: string, cause: string): string => `Could not load ${name}: ${cause}`,
  cancelLoad: 'Cancel loading',
  loadCancelled: (name: string): string => `${name} was not loaded.`,
  loadDropped: (name: string): string => `${name} was not loaded, because the sheet changed meanwhile.`,
};

export type FilesStrings = typeof FILES_STRINGS;
