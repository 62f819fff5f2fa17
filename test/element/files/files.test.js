import { expect, oneEvent } from '@open-wc/testing';
import { echo, enter, mount, mountAll, press } from '../support/user.js';
import { download, downloadText, drop, heldBack, loaded, loadXlsxScript, transferOf } from './support.js';

describe('src', () => {
  it('loads CSV, TSV and JSON, of which only the first starts the history', async () => {
    const view = await mount(`src="${echo({ body: 'a,b\n1,2' })}"`);
    await loaded(view);
    expect(view.shown('A1 B2')).to.eql(['a', '2']);
    expect(view.sheet.undo()).to.equal(false);
    const native = view.record('change');
    view.element.src = echo({ body: 'x\t1,5\n'.repeat(30) }, '/data.tsv');
    await loaded(view);
    expect(view.element.rows).to.equal(30);
    view.element.src = echo({ body: '{"version":1,"cells":{"A1":["=1+1"]}}' });
    await loaded(view);
    expect(view.sheet.getValues()).to.eql([[2]]);
    expect([view.sheet.undo(), native]).to.eql([true, []]);
  });

  it('shows progress, over the child that it will replace', async () => {
    const { url, release } = heldBack({ body: 'fetched' });
    const [view] = await mountAll(
      `<number-sheet src="${url}"><table><tr><td>meanwhile</td></tr></table></number-sheet>`,
    );
    expect([view.status, !!view.find('progress'), ...view.shown('A1')]).to.eql([
      'Loading slow.csv…',
      true,
      'meanwhile',
    ]);
    await release();
    await loaded(view);
    expect([view.status, ...view.shown('A1')]).to.eql(['', 'fetched']);
  });

  for (const [cause, parameters] of [
    ['HTTP 403', { status: 403 }],
    ['HTML', { body: '<!doctype html><title>Sign in</title>' }],
    ['damaged', { body: '{"version":1,' }],
  ]) {
    it(`changes nothing and names the cause: ${cause}`, async () => {
      const view = await mount('', [['kept']]);
      view.element.src = echo(parameters, '/data.csv');
      const { detail } = await oneEvent(view.element, 'sheet-error');
      await loaded(view);
      expect(detail.message).to.include(cause).and.include('data.csv');
      expect(view.find('#status [role=alert]').textContent.trim()).to.equal(detail.message.trim());
      expect(view.shown('A1')).to.eql(['kept']);
    });
  }

  for (const [newer, write] of Object.entries({
    'another src': ({ element }) => (element.src = echo({ body: 'newer' })),
    'a value': ({ element }) => (element.value = '{"version":1,"cells":{"A1":["newer"]}}'),
    'a call': ({ sheet }) => sheet.set('A1', 'newer'),
    'a dropped file': (view) => drop(view, 'newer.csv', 'newer'),
    'an edit': (view) => view.click('A1').then(() => enter('newer')),
  })) {
    it(`never overwrites ${newer}`, async () => {
      const { url, release } = heldBack({ body: 'older' });
      const view = await mount(`src="${url}"`);
      const errors = view.record('sheet-error');
      await write(view);
      await loaded(view);
      await release();
      expect([view.sheet.getValues(), errors]).to.eql([[['newer']], []]);
    });
  }

  it('still arrives when the element is moved meanwhile', async () => {
    const { url, release } = heldBack({ body: 'arrived' });
    const view = await mount(`src="${url}"`);
    view.element.parentElement.append(view.element);
    await release();
    await loaded(view);
    expect(view.shown('A1')).to.eql(['arrived']);
  });
});

describe("the user's files", () => {
  it('opens a dropped file as one undo step, and shows its warnings', async () => {
    const view = await mount('', [['before']]);
    const changes = view.record('change');
    await drop(view, 'dates.csv', 'when\n03/04/2024\n');
    expect([changes.length, ...view.shown('A1')]).to.eql([1, 'when']);
    expect(view.status).to.include('03/04/2024');
    view.element.focus();
    await press('Ctrl+z');
    expect([view.find('#message').textContent, ...view.shown('A1')]).to.eql(['', 'before']);
  });

  it('opens a file from the menu', async () => {
    const view = await mount();
    const picker = view.find('input[type=file]');
    picker.addEventListener('click', (event) => {
      event.preventDefault();
      picker.files = transferOf('chosen.csv', '1;2,5').files;
      picker.dispatchEvent(new Event('change'));
    });
    await view.menu('A1', 'Open');
    await loaded(view);
    expect(view.sheet.getValues()).to.eql([[1, 2.5]]);
  });

  it('takes no file while readonly, and none too large for a fixed size', async () => {
    const view = await mount('readonly fixed-size', [['kept']]);
    await drop(view, 'small.csv', '1');
    view.element.readonly = false;
    await drop(view, 'large.csv', '1\n'.repeat(13));
    expect(view.status).to.include('does not fit');
    expect(view.sheet.getValues()).to.eql([['kept']]);
  });

  it('downloads JSON, and CSV that guards text and opens as it was', async () => {
    const view = await mount('label="Prices"', [[-1, { text: '=1+1' }]]);
    expect(await downloadText(view, 'Download JSON')).to.eql(['Prices.json', view.element.value]);
    const [name, csv] = await downloadText(view, 'Download CSV');
    expect([name, csv]).to.eql(['Prices.csv', "-1,'=1+1\r\n"]);
    view.sheet.clear();
    await drop(view, name, csv);
    expect(view.sheet.getValues()).to.eql([[-1, '=1+1']]);
  });

  it('downloads CSV with semicolons where the comma is the decimal separator', async () => {
    const view = await mount('locale="de"', [[1.5, 2]]);
    expect(await downloadText(view, 'Download CSV')).to.eql(['sheet.csv', '1,5;2\r\n']);
  });

  it('saves and opens xlsx once its script has loaded', async () => {
    await loadXlsxScript();
    const view = await mount('', [[1.5, '=A1/7']]);
    const file = await download(view, 'Download xlsx');
    view.sheet.clear();
    await drop(view, file.name, file);
    expect([file.name, ...view.inputs('A1 B1')]).to.eql(['sheet.xlsx', '1.5', '=A1/7']);
  });
});
