import { expect } from '@open-wc/testing';
import { frames, mount, press, type } from '../support/user.js';

describe('an edit in progress, when the page inserts or deletes', () => {
  async function editing(address, text, attributes = '') {
    const view = await mount(attributes, [[10], [20], [30]]);
    await view.click(address);
    await type(text);
    return view;
  }

  it('stays with its cell', async () => {
    const view = await editing('A2', '2');
    view.sheet.insertRows(0, 1);
    view.sheet.insertColumns(0, 2);
    await type('5\n');
    expect([view.inputs('C2 C3 C4 A2'), view.active]).to.eql([['10', '25', '30', ''], 'C4']);
  });

  it('keeps the references of a formula with their cells, and the caret in its place', async () => {
    const view = await editing('B1', '=SUM(A1:A3)*A3');
    await press('F2', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    view.sheet.insertRows(1, 8);
    await type('/2\n');
    expect([...view.inputs('B1'), ...view.shown('B1')]).to.eql(['=SUM(A1:A11)/2*A11', '900']);
  });

  it('follows an undo, and not a batch that fails', async () => {
    const view = await editing('A3', '3');
    const { sheet } = view;
    sheet.deleteRows(0, 1);
    sheet.undo();
    const fail = () =>
      sheet.batch(() => {
        sheet.insertRows(0, 1);
        throw new Error('Given up.');
      });
    expect(fail).to.throw('Given up.');
    sheet.batch(() => expect(fail).to.throw('Given up.'));
    await type('5\n');
    expect(view.inputs('A1 A2 A3 A4')).to.eql(['10', '20', '35', '']);
  });

  it('brings its cell into view when that is pushed past the last row', async () => {
    const view = await editing('A3', '3');
    view.sheet.insertRows(0, 20);
    await frames();
    expect([view.active, view.element.rows]).to.eql(['A23', 23]);
    await type('5\n');
    expect(view.inputs('A23')).to.eql(['35']);
  });

  it('ends when its cell is deleted, and says what was typed', async () => {
    const view = await editing('A2', '25');
    view.sheet.deleteRows(1, 1);
    await frames();
    expect([view.isEditing, ...view.inputs('A2')]).to.eql([false, '30']);
    expect(view.status).to.contain('The cell was deleted while you typed “25”.');
  });
});
