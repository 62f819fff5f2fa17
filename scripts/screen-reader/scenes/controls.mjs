// What lies around the cells: tabs, the toolbar, menus and dialogs.
import { atLeastOnce, never } from '../expectations.mjs';

const ROWS = [
  ['Item', 'Cost'],
  ['Rent', 900],
  ['Water', 300],
];

export const tabs = {
  attributes: 'controls="headers status tabs"',
  rows: ROWS,
  setUp: ({ workbook }) => void workbook.addSheet('Rates').set('A1', 'Interest'),
  steps: [
    ['Tab', 'Item'],
    ['alt+Next', 'Rates, A1 Interest'],
    ['alt+Prior', 'Sheet1, A1 Item'],
    ['Escape Tab', 'Sheet1 page tab'],
    ['Right', 'Rates page tab'],
    ['F2', 'Name of the sheet entry Rates'],
    ['Escape', 'Interest', never('Press Escape')],
    ['Escape Tab Tab', 'Add a sheet push button'],
  ],
};

export const toolbar = {
  attributes: 'controls="toolbar headers status"',
  rows: ROWS,
  steps: [
    ['Tab', 'Undo push button'],
    ['Right', 'Redo push button grayed'],
    ['Right', 'Bold toggle button not pressed'],
    ['space', 'pressed', never('not pressed')],
    ['Right Right', 'Text style push button', 'opens menu'],
    ['Return', 'Underline check menu item not checked'],
    ['Escape', 'Item A1'],
    ['ctrl+b', 'Bold off'],
    ['ctrl+i', 'Italic on'],
    ['alt+F10', 'Toolbar', 'Text style'],
    ['Right', 'Text colour'],
    ['Return', 'dialog', 'White toggle button'],
    ['Right', 'Red 1'],
    ['Return', 'Item'],
  ],
};

export const dialogs = {
  attributes: 'controls="headers status menu"',
  rows: ROWS,
  steps: [
    ['Tab', 'Item'],
    ['Right Down', '900 B2'],
    ['shift+F10', 'Cut'],
    ['Down', 'Copy'],
    ['n', 'Number format'],
    ['Return', atLeastOnce('Number format'), atLeastOnce('Custom pattern')],
    ['type 0.0', atLeastOnce('900.0')],
    ['Return', '900.0'],
    ['ctrl+f', 'Find entry'],
    ['type wat'],
    ['Return', 'A3: Water'],
    ['type x'],
    ['Return', 'No match'],
    ['Escape', 'Water A3'],
  ],
};
