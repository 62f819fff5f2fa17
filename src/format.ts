export { decimalFormat, type DecimalFormatOptions } from './format/decimal-format.js';
export type { PrintfOptions } from './format/format-spec.js';
export { fitNumber, type FitNumberOptions } from './format/fit-number.js';
export { FormatError } from './format/format-error.js';
export { printf } from './format/printf.js';
