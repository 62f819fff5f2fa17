import { expect } from '@open-wc/testing';
import { enter, frames, mount, mouse, press, type } from '../support/user.js';

const { Workbook } = window.NumberSheet;

async function start() {
  const view = await mount('', [[1]]);
  const { workbook, sheet: first } = view.element;
  const rates = workbook.addSheet('My rates');
  rates.setRange('A1', [['Rate', 0.5]]);
  const show = async (sheet) => {
    view.element.sheet = sheet;
    await frames();
  };
  return { view, workbook, first, rates, show };
}

describe('a workbook in the element', () => {
  it('is assignable, and shows its first visible sheet', async () => {
    const view = await mount();
    const workbook = new Workbook();
    const second = workbook.addSheet();
    second.set('A30', 1);
    workbook.sheet(0).hidden = true;
    view.element.workbook = workbook;
    expect([view.sheet === second, view.element.workbook === workbook, view.element.rows]).to.eql([
      true,
      true,
      30,
    ]);
    expect(() => (view.element.workbook = {})).to.throw(TypeError, 'takes a Workbook');
  });

  it("keeps each sheet's selection, size, panes and scroll", async () => {
    const { view, first, rates, show } = await start();
    const { element } = view;
    rates.set('G40', 1);
    element.frozenRows = 1;
    await view.go('B2:C3');
    await show(rates);
    expect(element).to.include({ selection: 'A1', rows: 40, columns: 7, frozenRows: 0 });
    await view.go('G40');
    await show(first);
    expect(element).to.include({ selection: 'B2:C3', rows: 12, columns: 5, frozenRows: 1 });
    await show(rates);
    expect([element.selection, view.isVisible('G40')]).to.eql(['G40', true]);
  });

  it('tells the page of changes on every sheet', async () => {
    const { view, rates } = await start();
    const events = view.record('cell-change');
    rates.set('B1', 2);
    expect(events[0].changes[0]).to.include({ sheet: 'My rates', address: 'B1' });
  });

  it('moves on from a sheet that is deleted or hidden', async () => {
    const { view, workbook, first, rates, show } = await start();
    await show(rates);
    rates.hidden = true;
    expect(view.sheet === first).to.equal(true);
    rates.hidden = false;
    workbook.removeSheet(0);
    expect(view.sheet === rates).to.equal(true);
  });

  it('enters an edit on its own sheet before another is shown, and undo goes back there', async () => {
    const { view, first, rates, show } = await start();
    await view.click('B2');
    await type('mine');
    await show(rates);
    expect([first.get('B2').value, rates.get('B2').value]).to.eql(['mine', null]);
    await press('Ctrl+z');
    expect([view.sheet === first, view.active, first.get('B2').value]).to.eql([true, 'B2', null]);
  });

  it("points at another sheet's cells, and comes back to enter the formula", async () => {
    const { view, first } = await start();
    await view.click('B2');
    await type('=A1+');
    await mouse.click(view.all('[role=tab]')[1]);
    await view.click('B1');
    await press('F4');
    expect([view.bar, view.all('.reference').length]).to.eql(["=A1+'My rates'!$B$1", 1]);
    await press('Enter');
    expect([view.sheet === first, view.active, first.get('B2').value]).to.eql([true, 'B3', 1.5]);
  });

  it('goes to another sheet from the name box, and stays for a cell that is not shown', async () => {
    const { view, first, rates } = await start();
    await mouse.click(view.part('name-box'));
    await enter("'My rates'!Z99");
    expect(view.sheet === first).to.equal(true);
    await press('Ctrl+a');
    await enter("'my rates'!B1");
    expect([view.sheet === rates, view.active]).to.eql([true, 'B1']);
  });

  it('suggests names, sheets, tables and their columns', async () => {
    const { view, workbook, rates } = await start();
    workbook.defineName('Vat', '=0.2');
    rates.setRange('D1', [['Net price'], [10], [20]]);
    rates.setTable('D1:D3', { name: 'Sales' });
    await view.click('B2');
    for (const text of ['=va', '*my', 'B1*SUM(sal', '[ne']) {
      await type(text);
      await press('Tab');
    }
    await press('Enter');
    expect(view.sheet.get('B2')).to.include({ input: "=Vat*'My rates'!B1*SUM(Sales[Net price])", value: 3 });
  });
});
