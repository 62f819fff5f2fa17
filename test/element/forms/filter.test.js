import { expect } from '@open-wc/testing';
import { enter, frames, mount, mouse, press, readClipboard, type } from '../support/user.js';

const ROWS = [
  ['Item', 'Group', 'Cost'],
  ['Pear', 'Fruit', 4],
  ['Leek', 'Greens', 20],
  ['Apple', 'Fruit', 1],
  ['Kale', 'Greens', 300],
];

const column = (view, letter = 'A') =>
  view
    .all(`[data-address^=${letter}][part~=text]`)
    .map(({ textContent }) => textContent)
    .join();
const inDialog = (view, text) =>
  view.all('[role=dialog] :is(button, label)').find((item) => item.textContent.trim().startsWith(text));
const open = (view, heading) => mouse.click(view.find(`[aria-label^="Filter ${heading}"]`));

async function choose(view, label, option) {
  const select = inDialog(view, label).querySelector('select');
  select.selectedIndex = [...select.options].findIndex(({ text }) => text === option);
  select.dispatchEvent(new Event('change'));
  await frames();
}

async function mountFiltered(attributes, criteria) {
  const view = await mount(attributes, ROWS);
  view.sheet.setFilter('A1:C5', criteria);
  await frames();
  return view;
}

describe('a filter', () => {
  it('is added and removed from the toolbar, without a title or the totals', async () => {
    const view = await mount('controls="toolbar"', [['Costs'], ...ROWS, ['Total', null, '=SUM(C3:C6)']]);
    await view.go('B4');
    await press('Ctrl+Shift+L');
    expect(view.sheet.toJSON().filters).to.eql([{ range: 'A2:C6' }]);
    await press('Ctrl+Shift+L');
    expect(view.all('.drop')).to.eql([]);
  });

  it('filters by values, lists only what the other columns leave, and clears', async () => {
    const view = await mountFiltered();
    await open(view, 'Group');
    await mouse.click(inDialog(view, 'Greens'));
    await mouse.click(inDialog(view, 'Apply'));
    expect([column(view), view.status]).to.eql(['Item,Pear,Apple', '2 of 4 rows shown']);
    await open(view, 'Item');
    expect(view.all('#filter-values label').map(({ textContent }) => textContent)).to.eql([
      'All',
      'Apple',
      'Pear',
    ]);
    await press('Escape');
    await open(view, 'Group (on)');
    await mouse.click(inDialog(view, 'Clear'));
    expect(column(view)).to.equal('Item,Pear,Leek,Apple,Kale');
  });

  it('searches by keyboard, where cells are locked too, and takes in the rows that were added', async () => {
    const view = await mountFiltered('editable=""');
    view.sheet.setRange('A6', [['Plum', 'Fruit', 2]]);
    await view.go('A1');
    await press('Alt+ArrowDown');
    expect(inDialog(view, 'Sort')).to.equal(undefined);
    await enter('nothing');
    expect(view.find('#filter-dialog .problem').textContent).to.equal('Choose at least one value.');
    await press('Ctrl+a');
    await enter('le');
    expect(column(view)).to.equal('Item,Leek,Apple,Kale');
  });

  it('filters by more values than it lists', async () => {
    const view = await mount('', [['n'], ...Array.from({ length: 12_000 }, (_, index) => [index])]);
    view.sheet.set('C1', '=SUBTOTAL(2,A:A)');
    view.sheet.setFilter('A:A');
    await frames();
    await open(view, 'n');
    await mouse.click(inDialog(view, '0'));
    await press('Enter');
    expect(view.sheet.get('C1').value).to.equal(11_999);
    await open(view, 'n');
    await mouse.click(inDialog(view, 'All'));
    await mouse.click(inDialog(view, 'All'));
    await mouse.click(inDialog(view, '1'));
    await press('Enter');
    expect(view.sheet.get('C1').value).to.equal(1);
    await open(view, 'n');
    await enter('1199');
    expect(view.sheet.get('C1').value).to.equal(12);
  });

  it('is accessible, beside lists, checkboxes and broken cells', async () => {
    const view = await mountFiltered();
    view.sheet.setValidation('B2:B6', { type: 'list', values: ['Fruit'], required: true });
    view.sheet.setValidation('D2:D5', { type: 'checkbox' });
    await open(view, 'Group');
    await expect(view.element).to.be.accessible();
  });

  it('filters by a condition, and shows it again', async () => {
    const view = await mountFiltered();
    await open(view, 'Cost');
    await choose(view, 'Show rows', 'Between');
    await mouse.click(inDialog(view, 'Value'));
    await type('2');
    await press('Tab');
    await enter('20');
    expect(column(view)).to.equal('Item,Pear,Leek');
    await open(view, 'Cost');
    expect(view.all('#filter-dialog :is(select, input)').map(({ value }) => value)).to.eql([
      'Between',
      '2',
      '20',
    ]);
  });

  it('sorts by one column and by several', async () => {
    const view = await mountFiltered();
    await open(view, 'Cost');
    await mouse.click(inDialog(view, 'Sort descending'));
    expect(column(view)).to.equal('Item,Kale,Leek,Pear,Apple');
    await open(view, 'Group');
    await mouse.click(inDialog(view, 'Sort by several'));
    await choose(view, 'Then by', 'Cost');
    await mouse.click(inDialog(view, 'Apply'));
    expect(column(view)).to.equal('Item,Apple,Pear,Leek,Kale');
  });

  it('keeps its hidden rows out of the totals, a copy, a fill and a clear', async () => {
    const view = await mountFiltered('', [{ type: 'values', column: 1, values: ['Fruit'] }]);
    await view.go('C2:C4');
    await frames();
    expect(view.status).to.match(/Sum 5\b/);
    await press('Ctrl+c');
    expect((await readClipboard()).text.trim().split(/\s+/)).to.eql(['4', '1']);
    await view.go('C2:C4');
    await press('Ctrl+d');
    expect(view.inputs('C2 C3 C4')).to.eql(['4', '20', '4']);
    await press('Delete');
    expect(view.inputs('C2 C3 C4')).to.eql(['', '20', '']);
  });
});

describe('records', () => {
  it('go under the titles of the attribute, and the sheet grows to show them', async () => {
    const view = await mount('column-titles="Item,Count"');
    view.sheet.setRecords(Array.from({ length: 14 }, (_, index) => ({ Count: index, Item: `00${index}` })));
    await view.go('B1');
    await enter('7');
    expect(view.sheet.getRecords()[0]).to.eql({ Item: '000', Count: 7 });
    expect(view.element.rows).to.equal(14);
    expect(view.sheet.toJSON().version).to.equal(1);
  });

  it('are filtered and sorted from their titles, the first one too', async () => {
    const view = await mount();
    view.sheet.setRecords(['c', 'a', 'b'].map((Name, index) => ({ Name, Size: `s${index}` })));
    view.sheet.setFilter('A:B');
    await frames();
    await view.menu('A2', 'Sort ascending');
    expect(column(view)).to.equal('a,b,c');
    await open(view, 'Name');
    await mouse.click(inDialog(view, 'Sort descending'));
    await open(view, 'Name');
    await mouse.click(inDialog(view, 'c'));
    await mouse.click(inDialog(view, 'Apply'));
    expect(column(view)).to.equal('b,a');
  });
});
