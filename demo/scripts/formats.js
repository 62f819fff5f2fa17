import { byId, create } from '../page.js';

const { Sheet, printf, decimalFormat } = window.NumberSheet;
const NUMBERS = [1234567.891, -1234.5, 0.000123456, 2.675, 0.125, 255, 45355.75, 2147483647];
const EXAMPLES = {
  Excel: ['$#,##0.00', '0.0%', '# ??/??', '0.0,,"M"', 'd mmm yyyy'],
  Java: ['java:%,.2f', 'java:%(,.1f', 'java:%.3e', 'java:%010d'],
  C: ['c:%.2f', 'c:%.3g', 'c:%#x', "c:%'+d"],
  DecimalFormat: ['decimal:#,##0.00', 'decimal:##0.##E0', 'decimal:0.#‰'],
};

const element = byId('sheet');

const numbers = new Sheet();
numbers.setRange('A1', [
  ['Number', 'Formatted'],
  ...NUMBERS.map((number, index) => [number, `=A${index + 2}`]),
]);
numbers.setStyle('A1:B1', { bold: true, align: 'right' });
numbers.setColumnWidth('A', 11);
numbers.setColumnWidth('B', 16);
element.value = JSON.stringify(numbers);

/** The same pattern as a call of the library, with its result or its complaint. Excel codes are for cells only. */
function libraryCall(format, value) {
  const [, dialect, pattern] = /^(java|c|decimal):(.*)/.exec(format) ?? [];
  if (!dialect || typeof value !== 'number') return '';
  const quoted = JSON.stringify(pattern);
  const [name, rest, call] =
    dialect === 'decimal'
      ? ['decimalFormat', value, () => decimalFormat(pattern, value)]
      : ['printf', `[${value}], { dialect: "${dialect}" }`, () => printf(pattern, [value], { dialect })];
  let outcome;
  try {
    outcome = JSON.stringify(call());
  } catch (error) {
    outcome = `throws: ${error.message}`;
  }
  return `\n\nimport { ${name} } from "number-sheet/format";\n${name}(${quoted}, ${rest}); // ${outcome}`;
}

function showCode() {
  const { format = null, value } = element.sheet.get('B2');
  byId('code').textContent =
    `sheet.setFormat("B2:B9", ${JSON.stringify(format)});${libraryCall(format, value)}`;
}

function applyFormat() {
  const format = byId('pattern').value;
  let problem = '';
  try {
    element.sheet.setFormat('B2:B9', format || null);
  } catch (error) {
    problem = error.message;
  }
  Object.assign(byId('problem'), { textContent: problem, hidden: !problem });
  for (const button of byId('examples').querySelectorAll('button'))
    button.ariaPressed = button.value === format;
}

for (const [language, formats] of Object.entries(EXAMPLES)) {
  const row = create('div', { className: 'row' });
  for (const format of formats) {
    const button = create('button', { value: format, textContent: format });
    button.addEventListener('click', () => {
      byId('pattern').value = format;
      applyFormat();
    });
    row.append(button);
  }
  byId('examples').append(create('h2', { textContent: language }), row);
}

element.addEventListener('cell-change', showCode);
byId('pattern').addEventListener('input', applyFormat);
applyFormat();
showCode();
