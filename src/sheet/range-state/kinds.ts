import { FORMATS } from './formats/kind.js';
import { WIDTHS } from './widths/kind.js';

/** Every kind of range state, by the name of its member in the document. */
export const KINDS = {
  formats: FORMATS,
  widths: WIDTHS,
};

export type KindName = keyof typeof KINDS;
export type StateOf<Name extends KindName> = (typeof KINDS)[Name]['empty'];
