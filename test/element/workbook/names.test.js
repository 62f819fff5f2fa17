import { expect } from '@open-wc/testing';
import { enter, frames, mount, mouse, press, type } from '../support/user.js';

async function enterInBox(view, text) {
  await mouse.click(view.part('name-box'));
  await enter(text);
}

describe('names', () => {
  it('are defined in the name box, shown there, and gone to', async () => {
    const view = await mount('', [[1], [2]]);
    await view.go('A1:A2');
    await enterInBox(view, 'Costs');
    expect(view.element.workbook.names).to.eql([{ name: 'Costs', formula: '=Sheet1!$A$1:$A$2' }]);
    expect(view.part('name-box').value).to.equal('Costs');
    await view.go('C1');
    await enter('=SUM(costs)');
    await enterInBox(view, 'COSTS');
    expect([view.shown('C1'), view.element.selection]).to.eql([['3'], 'A1:A2']);
  });

  it('lead to other sheets and to tables, and say when they are no range', async () => {
    const view = await mount();
    const { workbook } = view.element;
    workbook.addSheet('Data').setTable('B2:C4', { name: 'Sales' });
    workbook.defineName('rate', '=0.2');
    await enterInBox(view, 'sales');
    expect([view.sheet.name, view.element.selection]).to.eql(['Data', 'B3:C4']);
    await enterInBox(view, 'Sheet1!D4');
    expect([view.sheet.name, view.element.selection]).to.eql(['Sheet1', 'D4']);
    await enterInBox(view, 'rate');
    expect(view.status).to.contain('it stands for =0.2');
  });

  it('are not defined in a read-only sheet', async () => {
    const view = await mount('readonly');
    await enterInBox(view, 'Costs');
    expect(view.element.workbook.names).to.eql([]);
  });

  it('are added, renamed and deleted in their dialog', async () => {
    const view = await mount('', [['=rate*10']]);
    const { workbook } = view.element;
    const button = (text) =>
      view.all('#names button').find(({ innerText }) => innerText.trim().startsWith(text));
    workbook.defineName('rate', '=0.2');
    await view.go('B2');
    await press('Ctrl+F3');
    await enter('RATE');
    expect(view.find('#name-advice').textContent).to.equal('rate is defined already.');
    await enter('_cell');
    expect(workbook.names[1]).to.eql({ name: 'RATE_cell', formula: '=Sheet1!$B$2' });
    await press('Ctrl+F3');
    await mouse.click(button('rate'));
    await mouse.click(view.find('#names input'), { count: 3 });
    await type('tax');
    await press('Tab', 'Ctrl+a');
    await enter('0.5');
    expect([view.inputs('A1'), view.shown('A1')]).to.eql([['=tax*10'], ['5']]);
    await press('Ctrl+F3');
    await mouse.click(button('tax'));
    await mouse.click(button('Delete'));
    await frames();
    expect([view.shown('A1'), !!view.find('#names')]).to.eql([['#NAME?'], true]);
  });
});
