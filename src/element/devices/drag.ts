import type { Position } from '../../formula/area.js';

/** Pixels from the view's top and from its start in the writing direction. */
export interface Point {
  x: number;
  y: number;
}

/** A button or a finger going down on the grid. */
export interface Press {
  point: Point;
  target: Element;
  isTouch: boolean;
}

/** The handlers for the gesture that follows a press. */
export interface Drag {
  /** `cell` is the visible cell nearest to the pointer. */
  move(point: Point, cell: Position): void;
  drop?(): void;
  /** The drag is over, dropped or not. */
  end?(): void;
  /** The press proved to be the second of a double click. */
  onDoubleClick?(): void;
  /** Whether the view scrolls along each axis when the pointer is past its edge. */
  scrolls?: [x: boolean, y: boolean];
}

/** How near to an edge a press must be to grab it, in pixels. */
export const MOUSE_GRIP: number = 5;
export const FINGER_GRIP: number = 14;
