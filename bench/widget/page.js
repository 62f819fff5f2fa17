// Runs in the page: the steps that `widget.mjs` times.
import { GRIDS } from './grids.js';
import { largeCsv, SHEETS } from './sheets.js';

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

  /** Opens a file by `src`. Its last step is the task that ends in the event, and the paint after it. */
  async open() {
    await GRIDS['number-sheet']();
    const element = document.querySelector('main').appendChild(document.createElement('number-sheet'));
    const src = URL.createObjectURL(new Blob([largeCsv()], { type: 'text/csv' }));
    await painted();
    const tasks = [];
    const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
    observer.observe({ type: 'longtask' });
    const start = performance.now();
    let beat = start;
    const pulse = setInterval(() => (beat = performance.now()));
    element.src = src;
    await new Promise((resolve) => element.addEventListener('cell-change', resolve));
    clearInterval(pulse);
    await painted();
    const end = performance.now();
    const durations = [...tasks, ...observer.takeRecords()].map(({ duration }) => duration);
    return {
      'in all': end - start,
      'its longest task': Math.max(0, ...durations),
      'its last step': end - beat,
    };
  },

  firstRowShown: () => Math.min(...rowsShown()),
  painted,
};
