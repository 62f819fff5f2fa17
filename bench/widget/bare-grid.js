// Runs in the page: the least that any grid must do which keeps its own copy of the numbers and has an element for
// each cell. It has no formats, selection, editor or accessibility, and shows what is left for a real one to save.
const ROW_HEIGHT = 26;
const COLUMN_WIDTH = 110;

function block(parent, css) {
  const element = parent.appendChild(document.createElement('div'));
  element.style.cssText = css;
  return element;
}

function copyRow(row, numbers, start) {
  for (let column = 0; column < row.length; column++) numbers[start + column] = row[column];
}

export function showBareGrid(box, rows) {
  const width = rows[0].length;
  const numbers = new Float64Array(rows.length * width);
  rows.forEach((row, index) => copyRow(row, numbers, index * width));

  const scroller = block(box, 'height:100%;overflow:auto;font:14px system-ui');
  const view = block(block(scroller, `height:${rows.length * ROW_HEIGHT}px`), 'position:sticky;top:0');
  const cellCss = `flex:none;width:${COLUMN_WIDTH - 1}px;border:solid gray;border-width:0 1px 1px 0`;
  const lines = Array.from({ length: Math.ceil(innerHeight / ROW_HEIGHT) }, () => {
    const line = block(view, `display:flex;height:${ROW_HEIGHT}px;contain:strict`);
    const length = Math.ceil(innerWidth / COLUMN_WIDTH);
    return Array.from({ length }, () => block(line, cellCss).appendChild(new Text()));
  });
  const paint = () => {
    const top = Math.floor(scroller.scrollTop / ROW_HEIGHT);
    lines.forEach((texts, down) =>
      texts.forEach((text, column) => (text.data = `${numbers[(top + down) * width + column]}`.slice(0, 8))),
    );
  };
  scroller.addEventListener('scroll', paint);
  paint();
  return { cells: () => view.querySelectorAll(':scope > * > *'), scroller: () => scroller };
}
