// Runs in the page. Each grid loads its code, and then shows rows of numbers in a box.
import { showBareGrid } from './bare-grid.js';

const load = (tag, attributes) =>
  new Promise((resolve, reject) => {
    document.head.append(
      Object.assign(document.createElement(tag), attributes, { onload: resolve, onerror: reject }),
    );
  });

const FILL = 'width:100%;height:100%';

export const GRIDS = {
  async 'number-sheet'() {
    await load('script', { src: '../../dist/number-sheet.js' });
    return (box, rows, style) => {
      const element = document.createElement('number-sheet');
      Object.assign(element, { rows: rows.length, columns: rows[0].length });
      element.style.cssText = FILL;
      element.sheet.setRange('A1', rows);
      style?.(element.sheet);
      box.append(element);
      return {
        cells: () => element.shadowRoot?.querySelectorAll('[role=gridcell]') ?? [],
        scroller: () => element.shadowRoot.querySelector('[part~=grid]'),
      };
    };
  },

  async Handsontable() {
    const folder = '../node_modules/handsontable';
    await load('link', { rel: 'stylesheet', href: `${folder}/styles/handsontable.min.css` });
    await load('link', { rel: 'stylesheet', href: `${folder}/styles/ht-theme-main.min.css` });
    await load('script', { src: `${folder}/dist/handsontable.full.min.js` });
    return (box, rows) => {
      new globalThis.Handsontable(box, {
        data: rows,
        ...{ width: box.clientWidth, height: box.clientHeight, rowHeaders: true, colHeaders: true },
        // Fixed sizes spare it measuring every cell, as its performance guide advises.
        ...{ colWidths: 110, autoColumnSize: false, autoRowSize: false },
        ...{ themeName: 'ht-theme-main', licenseKey: 'non-commercial-and-evaluation' },
      });
      return {
        cells: () => box.querySelectorAll('.ht_master td'),
        scroller: () => box.querySelector('.ht_master .wtHolder'),
      };
    };
  },

  async RevoGrid() {
    const folder = '../node_modules/@revolist/revogrid/dist/revo-grid';
    await load('script', { type: 'module', src: `${folder}/revo-grid.esm.js` });
    await customElements.whenDefined('revo-grid');
    // It fetches its parts when first shown, and that is no part of painting.
    await Promise.all(
      ['revo-grid', 'revogr-attribution_7', 'revogr-data_4'].map(
        (part) => import(`${folder}/${part}.entry.js`),
      ),
    );
    return (box, rows) => {
      const element = document.createElement('revo-grid');
      const columns = rows[0].map((_, prop) => ({ prop, name: `${prop}`, size: 110 }));
      Object.assign(element, { columns, source: rows, rowHeaders: true });
      element.style.cssText = FILL;
      box.append(element);
      return {
        cells: () => box.querySelectorAll('revogr-viewport-scroll.rgCol .rgCell'),
        scroller: () => box.querySelector('revogr-viewport-scroll.rgCol .vertical-inner'),
      };
    };
  },

  'a bare grid': () => showBareGrid,
};
