export interface CsvImportOptions {
  /** One character. Default: that of a `sep=` line, or else a guess among comma, semicolon, tab and pipe. */
  delimiter?: string;
  /** For bytes: a label that `TextDecoder` knows. Default: UTF-8 or UTF-16, or failing those the older encoding of the sheet's locale. */
  encoding?: string;
  /** Default: the mark that the file's numbers show. */
  decimal?: '.' | ',';
  /** How to read 03/04/2024. Default: the order that the file's dates show, or else the sheet's locale. */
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
  /** Which face of each cell to write. Default: `values`. `inputs` gives the formulas. */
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
