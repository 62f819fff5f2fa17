/** A printf pattern with one conversion. Captures the text before, flags, width, precision, letter and text after. */
const PRINTF = /^((?:[^%]|%%)*)%(?:1\$)?([-+ #0,'(]*)(\d*)(?:\.(\d+))?(?:hh?|ll?)?([dieEf])((?:[^%]|%%)*)$/;

/** Quoted text, the digits, or a character that means nothing to Excel. */
const DECIMAL_FORMAT_PART = /'([^']*)'|([#0,.]*[#0](?:E0+)?)|[^;%]/g;

/** Excel refuses longer codes. */
const MAX_CODE_LENGTH = 255;
const MAX_PLACES = 30;

function literal(text: string): string {
  return text && `"${text.replaceAll('"', '"\\""')}"`;
}

function fromPrintf(pattern: string): string | undefined {
  const match = PRINTF.exec(pattern);
  if (!match) return undefined;
  const [, textBefore, flags, width, precision = '6', letter, textAfter] = match;
  const [before, after] = [textBefore, textAfter].map((text) => literal(text.replaceAll('%%', '%')));
  const isWhole = /[di]/.test(letter);
  const isGrouped = /[,']/.test(flags);
  const places = isWhole ? 0 : Math.min(+precision, MAX_PLACES);
  const fraction = places ? `.${'0'.repeat(places)}` : '';
  const exponent = /e/i.test(letter) ? 'E+00' : '';
  const paddedLength = Math.min(+width, MAX_CODE_LENGTH) - fraction.length - exponent.length;
  const zeros = flags.includes('0') ? Math.max(1, paddedLength) : 1;
  const digits = (isGrouped ? '#,##0' : '0'.repeat(zeros)) + fraction + exponent;
  const positive = before + (flags.includes('+') ? '+' : '') + digits + after;
  const negative = before + (flags.includes('(') ? `(${digits})` : `-${digits}`) + after;
  // With one section, Excel would put the minus sign before the text.
  return before || /[+(]/.test(flags) ? `${positive};${negative}` : positive;
}

/** With only # before the point Excel would show nothing for zero, and with only # after it a bare point. */
function fromDigitPattern(digits: string): string {
  const lastWholeDigit = /#(?=[.E]|$)(?<!\..*)/;
  return digits.replace(lastWholeDigit, '0').replace('.#', '.0').replace('E', 'E+');
}

function fromDecimalFormat(pattern: string): string | undefined {
  if (/[‰¤]/.test(pattern)) return undefined;
  return pattern.replace(DECIMAL_FORMAT_PART, (part, quoted?: string, digits?: string) => {
    if (quoted !== undefined) return literal(quoted || "'");
    return digits ? fromDigitPattern(digits) : `\\${part}`;
  });
}

/** The Excel format code closest to a format in any of our dialects; `undefined` if there is none. */
export function excelCode(format: string): string | undefined {
  const [, dialect, pattern] = /^(java|c|decimal):([^]*)/.exec(format) ?? [];
  const code = !dialect ? format : dialect === 'decimal' ? fromDecimalFormat(pattern) : fromPrintf(pattern);
  return code && code.length <= MAX_CODE_LENGTH ? code : undefined;
}
