import { expect } from '@open-wc/testing';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { echo, enter, frames, mount, mouse, until } from '../support/user.js';
import { download, drop, heldBack, loaded, loadXlsxScript } from './support.js';

const { NumberSheet } = window;

const tabsOf = (view) => view.element.workbook.sheets.map(({ name }) => name);

/** The bytes of a workbook whose second sheet holds a rate that its first uses. */
function modelFile(change = () => {}) {
  const workbook = new NumberSheet.Workbook();
  workbook.sheet(0).name = 'Loan';
  workbook.addSheet('Rates').set('A1', 0.5);
  workbook.defineName('Rate', '=Rates!$A$1');
  workbook.sheet(0).setRange('A1', [[10, '=A1*Rate']]);
  workbook.sheet(0).setStyle('B1', { bold: true });
  change(workbook);
  return NumberSheet.exportXlsx(workbook);
}

async function cancel(view) {
  await until(() => view.find('#status [aria-label="Cancel loading"]'));
  await mouse.click(view.find('#status [aria-label="Cancel loading"]'));
}

describe('workbooks as files', () => {
  before(loadXlsxScript);

  it('src is the model, running, in the sheet that the page holds', async () => {
    const view = await mount();
    const held = view.sheet;
    view.element.src = URL.createObjectURL(new Blob([await modelFile()]));
    await loaded(view);
    expect([tabsOf(view), view.sheet === held, held.get('B1').style]).to.eql([
      ['Loan', 'Rates'],
      true,
      { bold: true },
    ]);
    await view.go('A1');
    await enter('30');
    expect(view.shown('B1')).to.eql(['15']);
  });

  it('a dropped file takes the place of every sheet, and undo brings them back', async () => {
    const view = await mount();
    const held = view.sheet;
    await drop(view, 'model.xlsx', await modelFile());
    view.element.sheet = view.element.workbook.sheet('Rates');
    await frames();
    await drop(view, 'plain.csv', 'a,b');
    expect([tabsOf(view), view.sheet === held, ...view.shown('A1')]).to.eql([['Sheet1'], true, 'a']);
    expect(view.element.workbook.toJSON().version).to.equal(1);
    view.element.workbook.undo();
    await frames();
    expect([tabsOf(view), held.get('B1').value]).to.eql([['Loan', 'Rates'], 5]);
  });

  it('a protected workbook can be opened, and then nothing can be dropped over it', async () => {
    const view = await mount();
    await drop(view, 'locked.xlsx', await modelFile((workbook) => (workbook.sheet(0).protected = true)));
    await drop(view, 'plain.csv', 'a,b');
    expect([view.sheet.protected, ...view.shown('A1 B1')]).to.eql([true, '10', '5']);
  });

  it('Download writes every sheet, and says what the copy lacks', async () => {
    const view = await mount();
    const parts = { ...unzipSync(await modelFile()), 'xl/charts/chart1.xml': strToU8('<chart/>') };
    await drop(view, 'charts.xlsx', zipSync(parts));
    view.sheet.set('C1', '=FIT(1/3,4)');
    const copy = new NumberSheet.Workbook();
    await NumberSheet.importXlsx(
      copy,
      new Uint8Array(await (await download(view, 'Download xlsx')).arrayBuffer()),
    );
    await frames();
    expect(copy.sheets.map(({ name }) => name)).to.eql(['Loan', 'Rates']);
    expect(view.status).to.match(/lacks .*charts.* results: Loan!C1/);
  });

  it('the user can cancel a file on its way', async () => {
    const { url, release } = heldBack({ body: 'late' });
    const view = await mount('', [['kept']]);
    view.element.src = url;
    await cancel(view);
    await release();
    expect([view.status, view.sheet.getValues()]).to.eql(['slow.csv was not loaded.', [['kept']]]);
  });

  it('the user can cancel its calculation', async () => {
    const view = await mount('', [['kept']]);
    let calls = 0;
    const bytes = await modelFile((workbook) => {
      workbook.sheet(0).setRange(
        'C1',
        Array.from({ length: 5000 }, (_, row) => [`=SIGN(${row})`]),
      );
    });
    // It takes the place of the built-in one, so that the calculation lasts until it is cancelled.
    view.sheet.defineFunction('SIGN', () => {
      for (const end = performance.now() + 5; performance.now() < end;);
      return calls++;
    });
    view.element.src = URL.createObjectURL(new Blob([bytes]));
    await until(() => calls > 0);
    await cancel(view);
    await loaded(view);
    expect([calls < 5000, view.sheet.getValues()]).to.eql([true, [['kept']]]);
  });

  it('src obeys the type that the server gives', async () => {
    const view = await mount(`src="${echo({ body: 'a,b,c\td', type: 'text/tab-separated-values' })}"`);
    await loaded(view);
    expect(view.sheet.getValues()).to.eql([['a,b,c', 'd']]);
  });
});
