// What decimal arithmetic costs beside the default, on a ledger of prices and quantities.
import { Sheet } from './dist/ours.mjs';
import { disagree, figure, median, printHeader, printRow, time } from './measure.mjs';

const ROWS = 100_000;
const ROUNDS = 7;
const ARITHMETICS = ['binary', 'decimal'];

/** A price, a quantity, the amount, its tax and the running balance; beside them the rate, and some totals. */
function ledger() {
  const rows = Array.from({ length: ROWS }, (_, index) => {
    const row = index + 1;
    const price = (((index * 7919) % 99_991) + 1) / 100;
    const balance = `=${index ? `E${index}+` : ''}C${row}+D${row}`;
    return [price, (index % 23) - 7, `=A${row}*B${row}`, `=C${row}*$F$1`, balance];
  });
  const beside = [0.19, '=SUM(C:D)', '=SUMPRODUCT(A:A,B:B)', '=AVERAGE(D:D)', '=SUMIFS(D:D,B:B,">0")'];
  beside.forEach((input, index) => rows[index].push(input));
  return rows;
}

function sample(arithmetic, rows) {
  const sheet = new Sheet({ arithmetic });
  return {
    load: time(() => sheet.setRange('A1', rows)),
    'edit the rate': time(() => sheet.set('F1', 0.075)),
    'edit a price': time(() => sheet.set('A1', 12.34)),
    total: sheet.get('F2').value,
    balance: sheet.get(`E${ROWS}`).value,
  };
}

export function run() {
  const rows = ledger();
  const rounds = Array.from({ length: ROUNDS }, () =>
    ARITHMETICS.map((arithmetic) => sample(arithmetic, rows)),
  );
  const [, { total, balance }] = rounds[0];
  if (total !== balance) disagree(`in decimal arithmetic the total is ${total} and the balance ${balance}`);
  printHeader(`ledger of ${figure(ROWS)} rows`, ...ARITHMETICS, 'cost');
  for (const step of ['load', 'edit the rate', 'edit a price']) {
    const [binary, decimal] = [0, 1].map((side) => median(rounds.map((round) => round[side][step])));
    printRow(step, `${figure(binary)} ms`, `${figure(decimal)} ms`, `${figure(decimal / binary)}×`);
  }
}
