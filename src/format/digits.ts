export function groupDigits(digits: string, separator: string, size: number = 3): string {
  let end = digits.length % size || size;
  let text = digits.slice(0, end);
  for (; end < digits.length; end += size) text += separator + digits.slice(end, end + size);
  return text;
}

export function zeroPad(digits: number | string, length: number): string {
  return `${digits}`.padStart(length, '0');
}
