import { expect } from '@open-wc/testing';
import { mount, mouse, press, until, writeClipboard } from '../support/user.js';

async function openDialog(view, address) {
  await view.menu(address, 'Number format');
  await until(() => view.find('#format:popover-open'));
}
const preset = (view, label) =>
  view.all('#format > button').find((button) => button.textContent.trim().startsWith(label));

describe('the format dialog', () => {
  it("applies the locale's currency, and widens a column of default width", async () => {
    const view = await mount('locale="de-DE"', [[12345678.5, 12345678.5]]);
    view.sheet.setColumnWidth('B', 12);
    await view.go('A1:B1');
    await openDialog(view, 'A1');
    await mouse.click(preset(view, 'Currency'));
    expect(view.shown('A1 B1')).to.eql(['12.345.678,50 €', '12345678,5 €']);
    await press('Ctrl+z');
    expect(view.sheet.toJSON().widths).to.eql({ 'B:B': 12 });
  });

  it('has durations, and more and fewer decimals', async () => {
    const view = await mount('', [[1.5, '$1.50']]);
    await openDialog(view, 'A1');
    await mouse.click(preset(view, 'Duration'));
    await openDialog(view, 'B1');
    await mouse.click(view.find('#format [aria-label="More decimals"]'));
    await mouse.click(view.find('#format .primary'));
    expect(view.shown('A1 B1')).to.eql(['36:00:00', '$1.500']);
  });
});

describe('text that looks like a number', () => {
  it('is marked, with a hint, only among numbers that a formula adds up', async () => {
    const view = await mount('', [
      [1, 1, "'7"],
      ["'2", "'2", "'8"],
      ['1.234,5', 3],
      ['n/a'],
      ['=SUM(A1:A4)', null, '=SUM(C1:C2)'],
    ]);
    expect(view.all('[part~=numeric-text]').map(({ dataset }) => dataset.address)).to.eql(['A2', 'A3']);
    await view.click('A2');
    expect(view.status).to.include('totals leave it out');
  });
});

describe("the menu's Paste", () => {
  afterEach(() => delete navigator.clipboard.read);

  it('pastes nothing stale when it may not read the clipboard', async () => {
    const view = await mount('', [[5]]);
    navigator.clipboard.read = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
    await view.menu('A1', 'Cut');
    await writeClipboard({ text: 'newer' });
    await view.menu('B2', 'Paste');
    expect(view.inputs('A1 B2')).to.eql(['5', '']);
    expect(view.status).to.match(/Press (Ctrl\+|⌘)V/);
  });

  it("asks for the HTML with its style sheet, which names Excel's separators", async () => {
    const view = await mount();
    const table = '<table><tr><td>7.000</td></tr></table>';
    const styles = '<style>table{mso-displayed-decimal-separator:"\\,";}</style>';
    navigator.clipboard.read = async (options) => {
      const html = options?.unsanitized?.includes('text/html') ? styles + table : table;
      return [{ types: ['text/html'], getType: async () => new Blob([html]) }];
    };
    await view.menu('A1', 'Paste');
    await until(() => view.sheet.get('A1').value);
    expect(view.sheet.get('A1').value).to.equal(7000);
  });
});

describe('several ranges', () => {
  it('are copied one under another if they have the same columns', async () => {
    const view = await mount('', [[1], [2], [3]]);
    await view.go('A1,A3');
    await press('Ctrl+c');
    await view.go('C1');
    await press('Ctrl+v');
    expect(view.inputs('C1 C2 C3')).to.eql(['1', '3', '']);
  });
});
