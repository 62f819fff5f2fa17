import type { Widget } from '../../core/widget.js';
import type { Anchor } from '../../ui/place-popover.js';

/** The bounds of a command's toolbar button, to anchor a popover; `undefined` if it has no button. */
export function anchorOfTool(widget: Widget, id: string): Anchor | undefined {
  return widget.element(`tool-${id}`)?.getBoundingClientRect();
}
