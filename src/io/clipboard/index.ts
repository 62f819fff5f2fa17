export type { Block } from './block.js';
export { type Copy, copyRange } from './copy.js';
export { pasteArea, pasteBlock, pasteParts } from './paste.js';
export { readClipboard } from './read.js';
