import { expect } from '@open-wc/testing';
import { enter, mount, mouse, press, type } from './support/user.js';

const TABLE = [
  ['Name', 'Score'],
  ['b', 1],
  ['c', 3],
  ['a', 2],
];

describe('the context menu', () => {
  it('inserts and deletes as many rows and columns as are selected', async () => {
    const view = await mount('', [[1], [2], ['=A1+A2']]);
    await view.drag('A2', 'A3');
    await view.menu('A2', 'Insert 2 rows above');
    expect([view.element.rows, ...view.inputs('A4 A5')]).to.eql([14, '2', '=A1+A4']);
    await view.menu(view.header('A'), 'Insert column before');
    expect([view.element.columns, ...view.inputs('B5')]).to.eql([6, '=B1+B4']);
    await view.menu(view.header('A'), 'Delete column');
    await view.menu(view.header('2'), 'Delete row');
    await view.menu('A1', 'Insert row below');
    await view.menu('A4', 'Clear');
    expect(view.inputs('A1 A4 A5')).to.eql(['1', '', '=A1+A4']);
  });

  it('adds a row below the last entry, though no cell changes', async () => {
    const view = await mount();
    await view.menu('A12', 'Insert row below');
    expect(view.element.rows).to.equal(13);
  });

  it('grows no further than a sheet can', async () => {
    const view = await mount('rows="1048576"', [[1]]);
    await view.menu('A1', 'Insert row above');
    expect([view.element.rows, ...view.shown('A2')]).to.eql([1_048_576, '1']);
  });

  it('inserts in a fixed sheet only while there is room', async () => {
    const view = await mount('rows="3" fixed-size', [[1], [2]]);
    const errors = view.record('sheet-error');
    await view.menu('A1', 'Insert row above');
    await view.menu('A1', 'Insert row above');
    expect([view.element.rows, errors.length, ...view.shown('A2 A3')]).to.eql([3, 1, '1', '2']);
  });

  it('sorts the table around a cell or column, or just a selected range', async () => {
    const view = await mount('', TABLE);
    await view.menu('B3', 'Sort descending by B');
    expect(view.shown('A1 A2 A3 A4')).to.eql(['Name', 'c', 'a', 'b']);
    await view.menu(view.header('A'), 'Sort ascending by A');
    expect(view.shown('B1 B2 B3 B4')).to.eql(['Score', '2', '1', '3']);
    await view.drag('B2', 'B3');
    await view.menu('B2', 'Sort ascending');
    await press('ArrowDown', 'Enter');
    expect(view.shown('A2 B2 B3')).to.eql(['a', '1', '2']);
  });

  it('leaves frozen rows out of a sort', async () => {
    const view = await mount('frozen-rows="1"', [['Name'], ['b'], ['a']]);
    await view.menu('A2', 'Sort ascending');
    expect(view.shown('A1 A2 A3')).to.eql(['Name', 'a', 'b']);
  });

  it('works by keyboard, and gives the focus back', async () => {
    const view = await mount('', TABLE);
    const focused = () => view.root.activeElement.innerText.split('\n')[0];
    await view.go('A2');
    await press('Shift+F10', 'ArrowDown');
    expect(focused()).to.equal('Copy');
    await press('Home', 'ArrowUp');
    expect(focused()).to.equal('Download JSON');
    await press('Escape');
    expect(view.menuLabels).to.eql([]);
    await press('Shift+F10', 'd', 'Enter');
    await enter('z');
    expect(view.shown('A2 B2')).to.eql(['z', '3']);
  });

  it('closes on a click elsewhere', async () => {
    const view = await mount();
    await view.click('B2', { button: 'right' });
    await view.click('A1');
    expect([view.menuLabels, view.active]).to.eql([[], 'A1']);
    await view.click('B2', { button: 'right' });
    await mouse.click({ x: 780, y: 590 });
    expect(view.menuLabels).to.eql([]);
  });
});

describe('the menu in the bar', () => {
  it('undoes, and freezes panes at the active cell', async () => {
    const view = await mount('', [[1]]);
    const choose = async (label) => {
      await mouse.click(view.find('#more'));
      await view.choose(label);
    };
    await choose('Undo');
    expect(view.shown('A1')).to.eql(['']);
    await view.click('B3');
    await choose('Freeze panes at B3');
    expect([view.element.frozenRows, view.element.frozenColumns]).to.eql([2, 1]);
    await choose('Unfreeze');
    expect([view.element.frozenRows, view.element.frozenColumns]).to.eql([0, 0]);
  });
});

describe('the format dialog', () => {
  it('applies a preset to a whole column as one entry', async () => {
    const view = await mount('', [[0.256]]);
    await view.menu(view.header('A'), 'Number format');
    await mouse.click(
      view.all('[role=dialog] button').find((button) => button.textContent.includes('Percent')),
    );
    expect(view.shown('A1')).to.eql(['25.60%']);
    expect(view.sheet.toJSON().formats).to.eql({ 'A:A': '0.00%' });
    expect(view.find('[role=dialog]')).to.equal(null);
  });

  it('previews a pattern, and does not take a bad one', async () => {
    const view = await mount('', [[1234.5]]);
    const preview = () => view.find('output').textContent;
    await view.menu('A1', 'Number format');
    await enter('java:%,.2q');
    expect(preview()).to.include('cannot be used');
    await press('Backspace');
    await type('f');
    expect([preview(), ...view.shown('A1')]).to.eql(['1,234.50', '1234.5']);
    await press('Enter');
    expect(view.shown('A1')).to.eql(['1,234.50']);
    await view.menu('A1', 'Number format');
    expect(view.find('#pattern').value).to.equal('java:%,.2f');
    await press('Escape', 'ArrowDown');
    expect(view.active).to.equal('A2');
  });
});
