import { byId, create } from '../page.js';

const { Sheet } = window.NumberSheet;
const LOG_LENGTH = 50;
const LISTED_CHANGES = 4;
const NUMBERS = [
  ['Light year, m', '9460730472580800'],
  ['Avogadro', '6.02214076E23'],
  ['Electron, kg', '9.1093837139E-31'],
  ['Gravitation', '0.0000000000667430'],
  ['Pi', '=PI()'],
  ['Two thirds', '=2/3'],
  ['That, times 3', '=B7*3'],
  ['0.1 + 0.2', '=0.1+0.2'],
  ['Smallest int', '-2147483648'],
  ['A balance', '1234567.891234'],
];

const element = byId('sheet');
const controls = [...byId('attributes').elements];

const sheet = new Sheet();
sheet.setRange('A1', [
  ['Quantity', 'Shown', 'Held underneath'],
  ...NUMBERS.map((row, index) => [...row, `=IF(ISNUMBER(B${index + 2}),FIT(B${index + 2},24),"")`]),
]);
sheet.setColumnWidth('C', 25);
sheet.setStyle('A1:C1', { bold: true });
sheet.setStyle('B1', { align: 'right' });
element.value = JSON.stringify(sheet);

function showSettings() {
  const attributes = controls
    .filter(({ name }) => element.hasAttribute(name))
    .map(({ name, type }) => (type === 'checkbox' ? name : `${name}="${element.getAttribute(name)}"`));
  byId('count').value = `${element.maxDisplayWidth} character${element.maxDisplayWidth > 1 ? 's' : ''}`;
  byId('html').textContent = `<script src="number-sheet.js"></script>

<number-sheet ${attributes.join(' ')}>
  <script type="text/csv">
    Avogadro,6.02214076E23
    Two thirds,=2/3
  </script>
</number-sheet>`;
}

function applyControl({ name, type, value, checked, validity }) {
  if (!validity.valid) return;
  if (type === 'checkbox' ? checked : value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

for (const control of controls) {
  applyControl(control);
  control.addEventListener('input', () => applyControl(control));
}
showSettings();

// The element changes some attributes itself: a paste adds rows, and its menu freezes panes.
new MutationObserver(() => {
  for (const control of controls) {
    if (control.type === 'number' && control !== document.activeElement) {
      control.value = element.getAttribute(control.name) ?? '';
    }
  }
  showSettings();
}).observe(element, { attributes: true });

function listChanges({ source, changes }, describe) {
  const listed = changes.slice(0, LISTED_CHANGES).map(describe);
  if (changes.length > LISTED_CHANGES) listed.push(`${changes.length - LISTED_CHANGES} more`);
  return `${source}: ${listed.join(', ')}`;
}

const DESCRIPTIONS = {
  'before-cell-change': (detail) => listChanges(detail, ({ address, input }) => `${address} ← ${input}`),
  'cell-change': (detail) => listChanges(detail, ({ address, value }) => `${address} = ${value ?? ''}`),
  change: () => '',
  'selection-change': ({ selection }) => selection,
  'sheet-error': ({ message }) => message,
};

for (const [type, describe] of Object.entries(DESCRIPTIONS)) {
  element.addEventListener(type, ({ detail }) => {
    const entry = create('li');
    entry.append(create('b', { textContent: type }), ` ${describe(detail)}`);
    byId('log').prepend(entry);
    byId('log').children[LOG_LENGTH]?.remove();
  });
}
byId('clear').addEventListener('click', () => byId('log').replaceChildren());
