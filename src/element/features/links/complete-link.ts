/** Adds the scheme that people leave out of `example.com` and `ann@example.com`. */
export function completeLink(typed: string): string {
  const text = typed.trim();
  if (/^[^\s:/@#]+@[^\s:/@]+$/.test(text)) return `mailto:${text}`;
  return /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?([/?#]|$)/u.test(text) ? `https://${text}` : text;
}
