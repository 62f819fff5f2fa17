import { expect } from '@open-wc/testing';
import { enter, mount, press, type } from '../support/user.js';

describe('tables', () => {
  it('are made from the menu, grow as one types beneath them, and turn back into cells', async () => {
    const view = await mount('controls="toolbar formula-bar headers status menu"', [
      ['Item', 'Price', 'Gross'],
      ['Tea', 2],
      ['Jam', 3],
    ]);
    await view.menu('A2', 'Make a table');
    expect(view.status).to.contain('A1:C3 is now the table Table1.');
    await view.go('C2');
    await enter('=[@Price]*2');
    await view.go('A4');
    await type('Bun');
    await press('Tab');
    await enter('5');
    expect([view.sheet.tables[0].range, view.shown('C2 C3 C4')]).to.eql(['A1:C4', ['4', '6', '10']]);
    await view.menu('A2', 'Turn Table1 into plain cells');
    expect([view.sheet.tables, view.inputs('C4')]).to.eql([[], ['=$B4*2']]);
  });
});
