// Reads how cells are painted.
import { frames, mount } from '../support/user.js';

/** A sheet with rows of inputs, after a function has given it its looks. */
export async function mountStyled(attributes, rows, style) {
  const view = await mount(attributes, rows);
  style(view.sheet, view.element);
  await frames();
  return view;
}

/** Gives a sheet what holds for all of it, as a file does. */
export function giveSettings(element, settings) {
  element.value = JSON.stringify({ ...element.sheet.toJSON(), version: 2, settings });
}

export const boxOf = (element) => element.getBoundingClientRect();

export function textBoxOf(cell) {
  const range = document.createRange();
  range.selectNodeContents(cell.firstChild);
  return range.getBoundingClientRect();
}

/** How far a cell's text reaches past any of its edges. */
export function overhangOf(cell) {
  const [text, box] = [textBoxOf(cell), boxOf(cell)];
  return Math.max(box.left - text.left, text.right - box.right, box.top - text.top, text.bottom - box.bottom);
}

function luminanceOf(color) {
  const [red, green, blue] = color
    .match(/[\d.]+/g)
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's contrast between a cell's text and what lies under it. */
export function contrastIn(cell) {
  const { color, backgroundColor } = getComputedStyle(cell);
  const isClear = backgroundColor === 'rgba(0, 0, 0, 0)';
  const ground = isClear ? getComputedStyle(cell.parentElement).backgroundColor : backgroundColor;
  const ratio = (luminanceOf(color) + 0.05) / (luminanceOf(ground) + 0.05);
  return Math.max(ratio, 1 / ratio);
}
