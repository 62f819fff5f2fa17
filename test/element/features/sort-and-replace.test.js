import { expect } from '@open-wc/testing';
import { mount, mouse, press, type, until } from '../support/user.js';

// prettier-ignore
const COSTS = [['Item', 'Cost'], ['Rent', 900], ['Water', 300], ['Bus', 50], ['Total', '=SUM(B2:B4)']];
const buttonIn = (view, selector, label) =>
  view.all(`${selector} button`).find((button) => button.textContent.trim().startsWith(label));

describe('sorting', () => {
  it('leaves the header and the total of a selected table, and says what it sorted', async () => {
    const view = await mount('', COSTS);
    await view.go('A1:B5');
    await view.menu('A2', 'Sort ascending');
    expect(view.shown('A1 A2 A3 A4 A5 B5')).to.eql(['Item', 'Bus', 'Rent', 'Water', 'Total', '1250']);
    expect(view.status).to.include('Sorted A2:B4').and.include('Row 1 is the header');
  });

  it('lets the user change the header, within one undo step', async () => {
    const view = await mount('', [['pear'], ['fig'], ['apple']]);
    await view.menu('A2', 'Sort ascending');
    expect(view.shown('A1 A2 A3')).to.eql(['apple', 'fig', 'pear']);
    await mouse.click(view.find('#sort-header input'));
    expect(view.shown('A1 A2 A3')).to.eql(['pear', 'apple', 'fig']);
    expect(view.find('#sort-header input').checked).to.equal(true);
    await press('Ctrl+z');
    expect(view.shown('A1 A2 A3')).to.eql(['pear', 'fig', 'apple']);
    expect(view.find('#sort-header')).to.equal(null);
  });

  for (const [choice, shown] of [
    ['Sort the whole table', ['Bus', '50']],
    ['Sort only the selection', ['Rent', '300']],
    ['Cancel', ['Rent', '900']],
  ]) {
    it(`asks before it parts values from their rows: ${choice}`, async () => {
      const view = await mount('', COSTS);
      await view.go('B2:B3');
      await view.menu('B2', 'Sort ascending');
      await until(() => view.find('#sort-question:popover-open'));
      expect(view.shown('B2')).to.eql(['900']);
      await mouse.click(buttonIn(view, '#sort-question', choice));
      expect(view.shown('A2 B2')).to.eql(shown);
    });
  }
});

describe('replacing', () => {
  async function open(view, range) {
    await view.go(range);
    await press('Ctrl+h');
    await type('tea');
    await press('Tab');
    await type('ale');
  }

  it('replaces one match and goes to the next, or all as one undo step', async () => {
    const view = await mount('', [['tea'], ['Tea pot'], ['=LEN("tea")']]);
    await open(view, 'A1');
    await press('Enter');
    expect([view.active, ...view.inputs('A1 A2')]).to.eql(['A2', 'ale', 'Tea pot']);
    await press('Ctrl+Enter');
    expect(view.inputs('A2 A3')).to.eql(['ale pot', '=LEN("ale")']);
    expect(view.status).to.include('Replaced in 2 cells');
    await press('Escape', 'Ctrl+z');
    expect(view.inputs('A1 A2 A3')).to.eql(['ale', 'Tea pot', '=LEN("tea")']);
  });

  it('keeps to a selection of several cells', async () => {
    const view = await mount('', [['tea'], ['tea'], ['tea']]);
    await open(view, 'A2:A3');
    await mouse.click(buttonIn(view, '#find', 'Replace in selection'));
    expect(view.inputs('A1 A2 A3')).to.eql(['tea', 'ale', 'ale']);
  });

  it('is not offered on a read-only sheet', async () => {
    const view = await mount('readonly', [['tea']]);
    await view.go('A1');
    await press('Ctrl+f', 'Ctrl+h');
    expect(view.find('#replacement')).to.equal(null);
  });
});
