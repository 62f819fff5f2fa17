import { expect } from '@open-wc/testing';
import { frames, mount, mouse, press, type } from '../support/user.js';

const TOOLBAR = 'controls="toolbar formula-bar headers status menu"';

describe('a note', () => {
  it('shows as plain text beside the active cell', async () => {
    const view = await mount();
    view.sheet.setNote('B2', '<b>Ask</b> Ann');
    await view.click('B2');
    expect(view.note).to.equal('<b>Ask</b> Ann');
    await view.click('D9');
    expect(view.note).to.equal(undefined);
  });

  it('is written, kept on a click elsewhere, dropped on Escape, and removed', async () => {
    const view = await mount(TOOLBAR);
    await view.go('A1');
    await press('Shift+F2');
    await type('one\ntwo');
    await view.click('E12');
    expect([view.sheet.get('A1').note, view.sheet.get('E12').note]).to.eql(['one\ntwo', undefined]);
    await view.menu('A1', 'Edit note');
    await type('three');
    await press('Escape');
    expect(view.sheet.get('A1').note).to.equal('one\ntwo');
    await view.menu('A1', 'Remove note');
    expect(view.sheet.get('A1').note).to.equal(undefined);
  });
});

describe('a link', () => {
  const { open } = window;
  let opened;
  beforeEach(() => {
    opened = [];
    window.open = (...details) => void opened.push(details);
  });
  afterEach(() => (window.open = open));

  it('shows its target when its cell is selected, and opens on a click on that or by key', async () => {
    const view = await mount('readonly', [['=HYPERLINK("https://example.com/a","Bank")']]);
    await view.click('A1');
    expect([view.note, opened]).to.eql(['https://example.com/a', []]);
    await mouse.click(view.find('#note a'));
    await press('Alt+Enter');
    expect(opened).to.eql(new Array(2).fill(['https://example.com/a', '_blank', 'noopener,noreferrer']));
  });

  it('is plain text where its scheme is not allowed', async () => {
    const view = await mount('', [['=HYPERLINK("javascript:void 0","Go")']]);
    await view.click('A1');
    await press('Alt+Enter');
    expect([view.note, opened]).to.eql([undefined, []]);
  });

  it('goes to a place on another sheet, but not to a hidden one', async () => {
    const view = await mount('', [['=HYPERLINK("#Rates!C3","Rates")']]);
    const rates = view.sheet.workbook.addSheet('Rates');
    rates.hidden = true;
    await view.go('A1');
    await press('Alt+Enter');
    expect(view.status).to.contain('Rates!C3 is not a place');
    rates.hidden = false;
    await press('Alt+Enter');
    await frames();
    expect([view.sheet.name, view.active]).to.eql(['Rates', 'C3']);
  });

  it('is set from a dialog, which completes an address and keeps a bad one', async () => {
    const view = await mount(TOOLBAR);
    await view.go('A1');
    await press('Ctrl+k');
    await type('ftp://example.com\n');
    expect(view.find('#link-dialog output').textContent).to.contain('Enter a web');
    await press('Ctrl+a');
    await type('ann@example.com\n');
    expect(view.sheet.get('A1').link).to.equal('mailto:ann@example.com');
  });
});
