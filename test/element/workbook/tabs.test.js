import { expect } from '@open-wc/testing';
import { enter, frames, mount, mouse, press, type } from '../support/user.js';

async function start(attributes = '') {
  const view = await mount(attributes, [['first']]);
  const { workbook } = view.element;
  workbook.addSheet('Rates').set('B2', 0.2);
  workbook.addSheet('Q 1').set('A1', 'third');
  await frames();
  return Object.assign(view, {
    workbook,
    tabs: () =>
      view.all('[role=tab]').map((tab) => tab.textContent + (tab.ariaSelected === 'true' ? '*' : '')),
    tab: (name) => view.all('[role=tab]').find((tab) => tab.textContent === name),
    async tabMenu(name, label) {
      await mouse.click(view.tab(name), { button: 'right' });
      await mouse.click(view.all('[role=menuitem]').find((item) => item.innerText.trim() === label));
    },
  });
}

describe('tabs', () => {
  it('appear only when more than one sheet is visible', async () => {
    const view = await start();
    expect(view.tabs()).to.eql(['Sheet1*', 'Rates', 'Q 1']);
    expect(view.find('#tabs .icon')).to.equal(null);
    for (const name of ['Rates', 'Q 1']) view.workbook.sheet(name).hidden = true;
    await frames();
    expect(view.tabs()).to.eql([]);
  });

  it('switch by mouse, and each sheet keeps its selection', async () => {
    const view = await start();
    await view.click('C3');
    await mouse.click(view.tab('Rates'));
    expect([view.sheet.name, view.active, view.shown('A1 B2')]).to.eql(['Rates', 'A1', ['', '0.2']]);
    await enter('typed');
    await mouse.click(view.tab('Sheet1'));
    expect([view.active, view.workbook.sheet('Rates').get('A1').value]).to.eql(['C3', 'typed']);
  });

  it('switch by keyboard, from the cells and among the tabs', async () => {
    const view = await start();
    await view.go('A1');
    await press('Alt+PageUp');
    expect(view.sheet.name).to.equal('Q 1');
    view.tab('Q 1').focus();
    await press('ArrowRight', 'ArrowRight');
    expect([view.tabs(), view.root.activeElement.textContent]).to.eql([['Sheet1', 'Rates*', 'Q 1'], 'Rates']);
  });

  it("let a formula point at another sheet's cells", async () => {
    const view = await start();
    await view.click('B1');
    await type('=10*');
    await mouse.click(view.tab('Rates'));
    await view.click('B2');
    await enter('');
    expect([view.sheet.name, view.inputs('B1'), view.shown('B1')]).to.eql([
      'Sheet1',
      ['=10*Rates!B2'],
      ['2'],
    ]);
  });

  it('let the user add, rename, move, hide and delete sheets where controls has tabs', async () => {
    const view = await start('controls="formula-bar headers status tabs"');
    view.sheet.set('A2', '=Rates!B2');
    await mouse.click(view.find('#tabs .icon'));
    expect(view.tabs().at(-1)).to.equal('Sheet4*');
    await mouse.click(view.tab('Rates'), { count: 2 });
    await enter('q 1');
    expect(view.find('#rename-sheet output').textContent).to.contain('another sheet has that name');
    await press('Ctrl+a');
    await enter('Tax');
    expect(view.workbook.sheet(0).get('A2').input).to.equal('=Tax!B2');
    await view.tabMenu('Tax', 'Move back');
    await view.tabMenu('Q 1', 'Hide');
    await view.tabMenu('Sheet4', 'Delete');
    expect(view.tabs()).to.eql(['Tax', 'Sheet1*']);
    await press('Ctrl+z');
    await view.tabMenu('Tax', 'Show Q 1');
    expect(view.tabs()).to.eql(['Tax', 'Sheet1', 'Q 1*', 'Sheet4']);
  });

  it('only switch while the sheet is read-only', async () => {
    const view = await start('readonly controls="tabs"');
    await mouse.click(view.tab('Rates'), { count: 2 });
    expect([view.sheet.name, view.find('#rename-sheet'), view.find('#tabs .icon')]).to.eql([
      'Rates',
      null,
      null,
    ]);
  });
});
