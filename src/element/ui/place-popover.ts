import { clamp } from '../../formula/clamp.js';

/** A rectangle in the window's coordinates. */
export type Anchor = Pick<DOMRect, 'top' | 'left' | 'bottom' | 'right'>;

const GAP = 4;

/**
 * Shows a popover below an anchor, or above if only that fits, clamped to the window. With no anchor it is hidden.
 * The top layer frees it from the clipping and scaling of the element's ancestors.
 */
export function placePopover(
  popover: HTMLElement,
  anchor: Anchor | undefined,
  isRightAligned?: boolean,
): void {
  if (!popover.isConnected) return;
  if (popover.matches(':popover-open') === !anchor) popover.togglePopover();
  if (!anchor) return;
  const { documentElement, defaultView } = popover.ownerDocument;
  const { width, height } = popover.getBoundingClientRect();
  const { style, currentCSSZoom = 1 } = popover;
  const above = anchor.top - height - GAP;
  const lowest = defaultView!.innerHeight - height - GAP;
  const top = anchor.bottom + GAP > lowest && above >= 0 ? above : anchor.bottom + GAP;
  const left = isRightAligned ? anchor.right - width : anchor.left;
  style.top = `${clamp(top, GAP, lowest) / currentCSSZoom}px`;
  style.left = `${clamp(left, GAP, documentElement.clientWidth - width - GAP) / currentCSSZoom}px`;
}
