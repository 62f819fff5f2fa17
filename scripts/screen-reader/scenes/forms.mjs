// Sheets that constrain: locks, lists, checkboxes and filters.
import { atLeastOnce, never, onlyIn } from '../expectations.mjs';

const RULE = 'whole number from 1 to 9';

export const locks = {
  attributes: 'controls="headers" editable="B1:B2"',
  rows: [
    ['Price', 5],
    ['Count', 2],
    ['Total', '=B1*B2'],
  ],
  steps: [
    ['Tab', 'Price'],
    ['Delete', 'A1 is locked'],
    ['Delete', 'A1 is locked'],
    ['type 7', 'A1 is locked'],
    ['Tab', '5 B1', never('Locked')],
    ['Tab', '2 B2'],
    ['Down', '10 B3', 'Locked', 'Has a formula'],
  ],
};

export const rules = {
  attributes: 'controls="headers status"',
  rows: [['Order'], ['Small'], [false], [5], [50]],
  setUp({ sheet }) {
    sheet.setValidation('A2', { type: 'list', values: ['Small', 'Medium', 'Large'] });
    sheet.setValidation('A3', { type: 'checkbox' });
    sheet.setValidation('A4:A5', { type: 'integer', min: 1, max: 9 });
    sheet.setValidation('A6', { type: 'length', max: 9, required: true });
  },
  steps: [
    ['Tab', 'Order'],
    ['Down', 'Small', 'A2', 'opens listbox'],
    ['alt+Down', '3 items', 'Small'],
    ['Down', 'Medium'],
    ['Return', atLeastOnce('A3')],
    ['Up', 'Medium', 'A2'],
    ['type la', atLeastOnce('Large')],
    ['Escape Escape', atLeastOnce('A2')],
    ['Down', 'Not checked A3'],
    ['space', atLeastOnce('Checked'), never('Not checked')],
    ['space', atLeastOnce('Not checked')],
    ['Down', '5 A4'],
    ['type 12', 'A4 entry'],
    ['Return', RULE],
    ['Escape', '5 A4'],
    ['Down', '50', 'A5', 'invalid', RULE],
    ['Down', 'A6', 'Fill in this cell'],
  ],
};

export const filters = {
  attributes: 'controls="headers status"',
  rows: [
    ['Item', 'Cost'],
    ['Rent', 900],
    ['Water', 300],
    ['Bus', 50],
  ],
  setUp: ({ sheet }) => sheet.setFilter('A1:B4'),
  steps: [
    ['Tab', 'Filter Item'],
    ['Right', 'Filter Cost', 'B1', 'opens dialog'],
    ['Left', 'Filter Item', 'A1'],
    ['alt+Down', 'Filter Item dialog', 'Search entry'],
    ['Tab', 'All check box checked'],
    ['Tab Tab', 'Rent check box checked'],
    ['space', 'not checked'],
    ['Return', '2 of 3 rows shown', 'Filter Item (on)'],
    ['Down', 'Water A3'],
  ],
};

export const titles = {
  attributes: 'controls="headers status" column-titles="Item,Cost"',
  rows: [['Rent', 900]],
  steps: [
    ['Tab', 'Rent'],
    ['Right', onlyIn('chromium', 'Cost'), '900 B1'],
    ['Left', onlyIn('chromium', 'Item'), 'Rent A1'],
  ],
};
