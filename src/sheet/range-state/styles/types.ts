/** `#rgb`, `#rrggbb`, `rgb(r, g, b)`, or one of CSS's sixteen basic names or `orange`. */
export type Color = string;

export const BORDER_STYLES = [
  'thin',
  'medium',
  'thick',
  'double',
  'hair',
  'dotted',
  'dashed',
  'dashDot',
  'dashDotDot',
  'mediumDashed',
  'mediumDashDot',
  'mediumDashDotDot',
  'slantDashDot',
] as const;

export type BorderStyle = (typeof BORDER_STYLES)[number];

export interface Border {
  readonly style: BorderStyle;
  /** The default is the colour of the sheet's text. */
  readonly color?: Color;
}

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export type Side = (typeof SIDES)[number];
export type Borders = { readonly [Edge in Side]?: Border };

/** How a cell looks. */
export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean | 'double';
  readonly strike?: boolean;
  readonly color?: Color;
  readonly fill?: Color;
  /** In points. */
  readonly fontSize?: number;
  /** The name of one font, or a generic family such as `serif`. */
  readonly fontFamily?: string;
  /** `across` centres text over the empty cells to its right that have the same alignment. */
  readonly align?: 'left' | 'center' | 'right' | 'justify' | 'across';
  readonly verticalAlign?: 'top' | 'middle' | 'bottom';
  readonly wrap?: boolean;
  /** In steps of about one character. */
  readonly indent?: number;
  /** The borders of each cell, not of a range as a whole. */
  readonly borders?: Borders;
  /** On a protected sheet, the user may change only the cells where this is false. */
  readonly locked?: boolean;
  /** Names, separated by spaces, for the page's `::part()` rules. */
  readonly part?: string;
}

/** What to change in a style. `null` removes a member, or one side of the borders. */
export type StyleChange = { readonly [Member in Exclude<keyof Style, 'borders'>]?: Style[Member] | null } & {
  readonly borders?: { readonly [Edge in Side]?: Border | BorderStyle | null } | null;
};
