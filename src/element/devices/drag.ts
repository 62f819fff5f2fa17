import type { Position } from '../../formula/area.js';

/** A place in the view, from its top and from its start in the writing direction. */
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

/** What follows a press. */
export interface Drag {
  /** Gets the nearest cell in view too. */
  move(point: Point, cell: Position): void;
  /** The pointer was let go. */
  drop?(): void;
  /** The drag is over, dropped or not. */
  end?(): void;
  /** The press proved to be the second of a double click. */
  onDoubleClick?(): void;
  /** Whether the view scrolls along each axis when the pointer is past its edge. */
  scrolls?: [x: boolean, y: boolean];
}

/** How many pixels from an edge a press takes hold of it. */
export const MOUSE_GRIP: number = 5;
export const FINGER_GRIP: number = 14;
