import { expect } from '@open-wc/testing';
import { enter, mount, mouse, press, type } from '../support/user.js';

const ADD = { keys: [/^Mac/.test(navigator.platform) ? 'Meta' : 'Control'] };
const DATA = [
  [1, 10, 100],
  [2, 20, 200],
  [4, 40, 400],
];

describe('several ranges', () => {
  it('are totalled with each cell once, and cleared as one step', async () => {
    const view = await mount('', DATA);
    await view.drag('A1', 'A2');
    await view.click('C3', ADD);
    expect([view.element.selectedRanges, view.element.selection]).to.eql([['A1:A2', 'C3'], 'C3']);
    expect(view.status).to.include('Sum 403');
    await view.click('A2', { keys: ['Shift'] });
    expect(view.status).to.include('Sum 667').and.include('Count 7');
    await press('Delete');
    expect(view.sheet.getValues()).to.eql([[null, 10, 100]]);
    await press('Ctrl+z');
    expect(view.sheet.getValues()).to.eql(DATA);
  });

  it('lose a cell that is clicked again, and become one with a plain move', async () => {
    const view = await mount('', DATA);
    await view.drag('A1', 'C1');
    await view.click('B1', ADD);
    expect([view.element.selectedRanges, view.status]).to.eql([['A1', 'C1'], 'Sum 101 Average 50.5 Count 2']);
    await press('ArrowDown');
    expect(view.element.selectedRanges).to.eql(['C2']);
  });

  it('come from the name box, are filled by Ctrl+Enter, and Tab goes round them', async () => {
    const view = await mount();
    await mouse.click(view.part('name-box'));
    await enter('a1:a2, c2');
    await type('=ROW()');
    await press('Ctrl+Enter');
    expect(view.sheet.getValues()).to.eql([
      [1, null, null],
      [2, null, 2],
    ]);
    const stops = [];
    for (let count = 0; count < 3; count++) stops.push(await press('Tab').then(() => view.active));
    expect(stops).to.eql(['A1', 'A2', 'C2']);
  });

  it('are formatted together', async () => {
    const view = await mount('', DATA);
    await view.go('A1,C3');
    await view.menu('A1', 'Number format');
    await enter('0.0');
    expect(view.shown('A1 B2 C3')).to.eql(['1.0', '20', '400.0']);
  });

  for (const [locale, start, value] of [
    ['en-US', '=SUM(', 5],
    ['de-DE', '=1,5*SUM(', 7.5],
  ]) {
    it(`are pointed at one after another in ${locale}`, async () => {
      const view = await mount(`locale="${locale}"`, DATA);
      await view.click('E1');
      await type(start);
      await view.click('A1');
      await view.click('A3', ADD);
      await press('Enter');
      expect(view.sheet.get('E1').value).to.equal(value);
    });
  }
});
