export const MAX_ROWS: number = 1_048_576;
export const MAX_COLUMNS: number = 16_384;
export const MAX_TEXT_LENGTH: number = 32_767;
export const MAX_FORMULA_LENGTH: number = 8_192;
export const MAX_NESTING: number = 256;
export const MAX_LAMBDA_CALLS: number = 1_000;
export const MAX_ARRAY_CELLS: number = 10_000_000;
export const MAX_FILLED_CELLS: number = 25_000_000;
export const MAX_FILE_BYTES: number = 200_000_000;
export const MAX_FONT_SIZE: number = 409;
export const MAX_INDENT: number = 250;

/** Groups thousands for a message. Avoids `Intl`, whose first use would slow every start. */
export function withCommas(limit: number): string {
  return String(limit).replace(/\B(?=(\d{3})+$)/g, ',');
}
