// Moving, selecting and editing. A step is its keys, as xdotool names them, and then what is expected of the speech.
import { atLeastOnce, never, onlyIn } from '../expectations.mjs';

const ROWS = [['Item', 'Cost'], [12], [1234567.891], ['=A2*2'], ['=1/0']];
const WITHOUT_BAR = 'controls="headers status"';
const HINT = 'Press Escape, then Tab';
const REASON = 'divides by zero';

export const moving = {
  rows: ROWS,
  steps: [
    ['Tab', 'A1', onlyIn('firefox', 'Selected range')],
    ['Tab', 'Cell content', 'Item'],
    ['Tab', 'Find push button'],
    ['Tab', 'Menu collapsed'],
    ['Tab', 'Spreadsheet', 'Item', atLeastOnce('A1'), HINT],
    ['Down', '12 A2', never('formula')],
    ['Down', '1234568 A3', '1234567.891'],
    ['Down', '24 A4', 'Has a formula'],
    ['Down', '#DIV/0! A5', 'Has a formula', REASON],
    ['Down', 'A6'],
    ['Up', '#DIV/0! A5', REASON],
    ['Down', 'A6'],
    ['Right', 'B6'],
    ['Escape', 'Press Tab to leave'],
    ['Tab', 'After push button'],
    ['shift+Tab', 'Spreadsheet', atLeastOnce('B6'), HINT],
  ],
};

export const editing = {
  attributes: WITHOUT_BAR,
  rows: ROWS,
  steps: [
    ['Tab', atLeastOnce('A1'), HINT],
    ['Right Down', 'B2'],
    ['type 42', 'B2 entry', never(HINT)],
    ['Return', 'B3', never(HINT)],
    ['Up', '42 B2'],
    ['F2', 'B2 entry 42', never(HINT)],
    ['Escape', '42 B2', never(HINT)],
    ['Down', 'B3'],
    ['type =', 'B3 entry'],
    ['Left', 'A3 1234568'],
    ['Up', 'A2 12'],
    ['type /0'],
    ['Return', 'B4', REASON],
    ['Up', '#DIV/0! B3', REASON],
    ['type =SU', 'Functions', 'SUM'],
    ['Down', 'SUMIF'],
    ['Tab', '=SUMIF('],
  ],
};

export const selecting = {
  attributes: WITHOUT_BAR,
  rows: ROWS,
  steps: [
    ['Tab', HINT],
    ['shift+Down', 'Selected A1:A2'],
    ['shift+Right', 'Selected A1:B2'],
    ['ctrl+a', atLeastOnce('All cells selected')],
    ['Down', '12 A2', never('selected')],
    ['Delete', 'Cleared A2'],
    ['ctrl+z', 'Undone A2'],
    ['ctrl+y', 'Redone A2'],
    ['ctrl+z', 'Undone A2'],
    ['ctrl+c', 'Copied A2'],
    ['Right', 'B2'],
    ['ctrl+v', 'Pasted B2'],
    ['ctrl+space', 'Selected B1:B20'],
    ['ctrl+d', atLeastOnce('Filled B1:B20')],
    ['Delete', atLeastOnce('Cleared B1:B20')],
  ],
};

export const scrolling = {
  attributes: `${WITHOUT_BAR} rows="1000" style="height: 200px"`,
  rows: ROWS,
  async setUp(element) {
    element.select('A2');
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    element.shadowRoot.querySelector('[part=grid]').scrollTop = 9000;
  },
  steps: [
    ['Tab', atLeastOnce('A2 12')],
    ['Down', atLeastOnce('1234568 A3')],
    ['ctrl+Home', 'Item A1'],
    ['Down Down Down Down Down', 'A6'],
    ['Down', 'A7', never('B7')],
    ['Down', 'A8', never('B8')],
    ['Next', atLeastOnce('A14')],
    ['ctrl+Down', atLeastOnce('A1000')],
    ['Up', 'A999'],
    ['ctrl+Home', 'Item A1'],
  ],
};

export const looks = {
  attributes: WITHOUT_BAR,
  rows: [['Title'], ['near'], ['hidden'], ['noted', 'linked']],
  setUp({ sheet }) {
    sheet.merge('A1:B1');
    sheet.setHidden('3:3', true);
    sheet.setNote('A4', 'Ask first');
    sheet.setLink('B4', '#A1');
  },
  steps: [
    ['Tab', 'Title', 'Merged A1:B1'],
    ['Down', 'near A2'],
    ['Down', 'noted A4', 'Ask first'],
    ['Right', 'linked B4', 'Link to A1'],
    ['ctrl+Home', 'Title A1', 'Merged A1:B1'],
    ['Right', 'C1'],
  ],
};
