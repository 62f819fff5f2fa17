import type { Widget } from '../../core/widget.js';
import type { Anchor } from '../../ui/place.js';

/** Where a command's button is, for what it opens. `undefined` when it has none. */
export function anchorOfTool(widget: Widget, id: string): Anchor | undefined {
  return widget.element(`tool-${id}`)?.getBoundingClientRect();
}
