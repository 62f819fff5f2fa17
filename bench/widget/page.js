// Runs in the page: the steps that `widget.mjs` times.
import { GRIDS } from './grids.js';
import { SHEETS } from './sheets.js';

/** Resolves once the next frame has been drawn. */
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

let show;
let grid;

const rowsShown = () =>
  [...grid.cells()].map((cell) => cell.textContent).filter((text) => /^[1-9]\d*$/.test(text));

globalThis.steps = {
  async prepare(name, sheetName) {
    const { fill, style } = SHEETS[sheetName];
    const create = await GRIDS[name]();
    const rows = fill();
    show = (box) => create(box, rows, style);
    await painted();
  },

  async firstPaint() {
    const start = performance.now();
    grid = show(document.querySelector('main'));
    do await painted();
    while (!rowsShown().includes('5'));
    return performance.now() - start;
  },

  async scroll(times, pixels = innerHeight) {
    const scroller = grid.scroller();
    for (let turn = 0; turn < times; turn++) {
      scroller.scrollTop += pixels;
      await painted();
      await painted();
    }
  },

  firstRowShown: () => Math.min(...rowsShown()),
  painted,
};
