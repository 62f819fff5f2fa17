export type Rgb = readonly [red: number, green: number, blue: number];

const NAMED_COLORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    aqua: '#00ffff',
    black: '#000000',
    blue: '#0000ff',
    fuchsia: '#ff00ff',
    gray: '#808080',
    green: '#008000',
    lime: '#00ff00',
    maroon: '#800000',
    navy: '#000080',
    olive: '#808000',
    orange: '#ffa500',
    purple: '#800080',
    red: '#ff0000',
    silver: '#c0c0c0',
    teal: '#008080',
    white: '#ffffff',
    yellow: '#ffff00',
  }),
);

/** `undefined` unless the text is a valid `Color`. */
export function parseColor(color: string): Rgb | undefined {
  const text = NAMED_COLORS.get(color.toLowerCase()) ?? color;
  const hex = /^#(?:([\da-f]{2})([\da-f]{2})([\da-f]{2})|([\da-f])([\da-f])([\da-f]))$/i.exec(text);
  const decimal = /^rgb\((\d{1,3})(?:, ?| )(\d{1,3})(?:, ?| )(\d{1,3})\)$/.exec(text);
  const [red, green, blue] = hex
    ? hex.slice(1).flatMap((digits) => (digits ? parseInt(digits.padEnd(2, digits), 16) : []))
    : (decimal?.slice(1).map(Number) ?? []);
  return Math.max(red, green, blue) <= 255 ? [red, green, blue] : undefined;
}

export function stringifyColor(rgb: Rgb): string {
  return `#${rgb.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

/** A checked colour as `#rrggbb`. */
export function hexOf(color: string): string {
  return stringifyColor(parseColor(color)!);
}

/** Interpolates linearly between two checked colours. */
export function mixColors(from: string, to: string, fraction: number): string {
  const [start, end] = [parseColor(from)!, parseColor(to)!];
  const mix = (channel: number): number => start[channel] + (end[channel] - start[channel]) * fraction;
  return stringifyColor([mix(0), mix(1), mix(2)]);
}
