/** What a feature adds to a painted cell or header. */
export interface Decoration {
  /** Separated by spaces, as are `parts`. */
  classes?: string;
  parts?: string;
  /** A line of the tooltip, which is also the description for screen readers. */
  title?: string;
  /** A line for screen readers alone. */
  description?: string;
  /** Painted in place of the text. */
  text?: string;
  attributes?: Record<string, string>;
  /** CSS properties by their dashed names. */
  styles?: Record<string, string>;
  /** A Lit template, rendered after the text. An element of class `control` in it takes its own clicks. */
  content?: unknown;
  /** The width that `content` takes at the cell's end, in ems of the element's font. The text keeps clear of it. */
  reserve?: number;
}

function joined(
  first: string | undefined,
  second: string | undefined,
  separator: string,
): string | undefined {
  return first && second ? first + separator + second : first || second;
}

export function mergeDecorations(first: Decoration, second: Decoration): Decoration {
  return {
    classes: joined(first.classes, second.classes, ' '),
    parts: joined(first.parts, second.parts, ' '),
    title: joined(first.title, second.title, '\n'),
    description: joined(first.description, second.description, '\n'),
    text: second.text ?? first.text,
    reserve: Math.max(first.reserve ?? 0, second.reserve ?? 0),
    attributes: { ...first.attributes, ...second.attributes },
    styles: { ...first.styles, ...second.styles },
    content:
      first.content && second.content ? [first.content, second.content] : (first.content ?? second.content),
  };
}
