import { importCsv } from '../../io/csv/index.js';
import { modelOf } from '../../sheet/model-of.js';
import type { Sheet } from '../../sheet/sheet.js';

/** A table cell's text as the page would show it: white space collapsed, and a line for each `<br>`. */
function textOf(node: Node): string {
  if (node.nodeName === 'BR') return '\n';
  if (node.nodeName === '#text') return node.nodeValue!.replace(/[ \t\r\n]+/g, ' ');
  return [...node.childNodes].map(textOf).join('');
}

function tableRows(table: HTMLTableElement): (string | null)[][] {
  const rows = [...table.rows].map((): (string | null)[] => []);
  [...table.rows].forEach(({ cells }, row) => {
    let column = 0;
    for (const cell of cells) {
      while (rows[row][column] !== undefined) column++;
      for (const spanned of rows.slice(row, row + (cell.rowSpan || 1))) {
        for (let offset = 0; offset < cell.colSpan; offset++) spanned[column + offset] = null;
      }
      rows[row][column] = textOf(cell).replace(/^ +| +$/gm, '');
    }
  });
  return rows;
}

/** Strips leading and trailing blank lines, and the first line's indentation from every line. */
function dedent(text: string): string {
  const lines = text.replace(/^\s*\n|\n\s*$/g, '').split('\n');
  const [indent] = /^[ \t]*/.exec(lines[0])!;
  return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n');
}

/** Replaces the sheet's content with that of a `<table>` or a CSV `<script>`, inside a transaction. */
export function writeChildContent(sheet: Sheet, child: Element): void {
  const model = modelOf(sheet);
  if (child.localName === 'table') {
    sheet.clear();
    tableRows(child as HTMLTableElement).forEach((inputs, row) =>
      inputs.forEach((input, column) => model.setInput(row, column, input)),
    );
  } else {
    importCsv(sheet, dedent(child.textContent!), { formulas: true });
  }
}
