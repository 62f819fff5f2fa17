// Each adapter loads its library and returns a function from rows, and what else the workbook has, to a running engine.
const hyperFormula = (options) => async () => {
  const { HyperFormula } = await import('hyperformula');
  return (rows, { otherSheets = {}, names = {}, usesArrays = false }) => {
    const config = {
      licenseKey: 'gpl-v3',
      maxRows: 1_048_576,
      smartRounding: false,
      useArrayArithmetic: usesArrays,
      ...options,
    };
    const expressions = Object.entries(names).map(([name, expression]) => ({ name, expression }));
    const engine = HyperFormula.buildFromSheets({ Sheet1: rows, ...otherSheets }, config, expressions);
    const read = (row, col) => engine.getCellValue({ sheet: 0, row, col });
    return {
      read,
      setA1: (value) => engine.setCellContents({ sheet: 0, row: 0, col: 0 }, value),
      insertTopRow: () => engine.addRows(0, [0, 1]),
      sort(size, _columns, descending) {
        const keys = Array.from({ length: size }, (_, row) => read(row, 0));
        const order = [...keys.keys()].sort(
          (first, second) => (keys[first] - keys[second]) * (descending ? -1 : 1),
        );
        const targets = new Array(size);
        order.forEach((row, place) => (targets[row] = place));
        engine.setRowOrder(0, targets);
      },
    };
  };
};

async function ours() {
  const { modelOf, Sheet, sortByKeys } = await import('../dist/ours.mjs');
  return (rows, { otherSheets = {}, names = {} }) => {
    const sheet = new Sheet();
    const model = modelOf(sheet);
    for (const [name, content] of Object.entries(otherSheets))
      sheet.workbook.addSheet(name).setRange('A1', content);
    for (const [name, formula] of Object.entries(names)) sheet.workbook.defineName(name, formula);
    sheet.setRange('A1', rows);
    return {
      read: (row, column) => sheet.get({ row, column }).value,
      setA1: (value) => sheet.set('A1', value),
      insertTopRow: () => sheet.insertRows(0, 1),
      sort(size, columns, descending) {
        const area = { top: 0, left: 0, bottom: size - 1, right: columns - 1 };
        model.transact('sort', () => sortByKeys(model, area, [{ column: 0, descending }]));
      },
    };
  };
}

/** What a program written for just this workload would do: the limit for any engine. */
const LOOPS = {
  table([a, b, c, d, e, f], count) {
    for (let row = 0; row < count; row++) {
      d[row] = a[row] * b[row] + c[row];
      e[row] = d[row] > 100 ? Math.round((d[row] / 3) * 100) / 100 : 0;
    }
    let sum = 0;
    for (let row = 0; row < d.length; row++) sum += d[row];
    f[0] = sum;
  },
  chain([a]) {
    for (let row = 1; row < a.length; row++) a[row] = a[row - 1] + 1;
  },
  totals([a, b]) {
    for (let row = 0, sum = 0; row < a.length; row++) b[row] = sum += a[row];
  },
};

function toColumns(rows) {
  return rows[0].map((_, column) => {
    const numbers = new Float64Array(rows[1][column] === undefined ? 1 : rows.length);
    for (let row = 0; row < numbers.length && typeof rows[row][column] === 'number'; row++)
      numbers[row] = rows[row][column];
    return numbers;
  });
}

const loop = (workload) => (rows) => {
  const columns = toColumns(rows);
  LOOPS[workload](columns, rows.length);
  return {
    read: (row, column) => columns[column][row],
    setA1(value) {
      columns[0][0] = value;
      LOOPS[workload](columns, 1);
    },
  };
};

export const hasLoop = (workload) => workload in LOOPS;

export const ENGINES = {
  ours,
  loop,
  hyperformula: hyperFormula(),
  indexed: hyperFormula({ useColumnIndex: true }),
};
