export interface CsvImportOptions {
  /** One character. Default: the one in a `sep=` line, or else a guess among comma, semicolon, tab and pipe. */
  delimiter?: string;
  /** For bytes: a `TextDecoder` label. Default: UTF-8 or UTF-16, or else the legacy encoding of the sheet's locale. */
  encoding?: string;
  /** The decimal mark. Default: inferred from the file's numbers. */
  decimal?: '.' | ',';
  /** How to read 03/04/2024. Default: inferred from the file's dates, or else from the sheet's locale. */
  dateOrder?: 'dmy' | 'mdy';
  /** Whether a field that starts with `=` is a formula. Default: it is text. */
  formulas?: boolean;
  /** Whether digit strings such as 00123, and those of 16 digits or more, stay text. Default: they do. */
  identifiers?: boolean;
}

export interface CsvExportOptions {
  /** One character. Default: a comma. */
  delimiter?: string;
  /** The decimal mark of values. Default: a point. */
  decimal?: '.' | ',';
  /** What to write for each cell. Default: `values`. `inputs` gives formulas, and `displays` the text shown. */
  content?: 'values' | 'inputs' | 'displays';
}

const ALLOWED: Record<string, RegExp> = {
  delimiter: /^[^"\r\n\ufeff]$/,
  decimal: /^[.,]$/,
  dateOrder: /^(dmy|mdy)$/,
  content: /^(values|inputs|displays)$/,
};

export function checkOptions(options: CsvImportOptions | CsvExportOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && ALLOWED[name]?.test?.(value) === false) {
      throw new RangeError(`The CSV option ${name} cannot be ${JSON.stringify(value)}.`);
    }
  }
}
