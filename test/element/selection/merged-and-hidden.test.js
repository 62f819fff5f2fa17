import { expect } from '@open-wc/testing';
import { enter, mount, press, type } from '../support/user.js';

/** The selection after each key. */
async function walk(view, keys) {
  const stops = [];
  for (const key of keys.split(' ')) stops.push(await press(key).then(() => view.element.selection));
  return stops.join(' ');
}

async function mountMerged() {
  const view = await mount('', [[], [null, 7]]);
  view.sheet.merge('B2:C3');
  await view.element.updateComplete;
  return view;
}

describe('merged cells', () => {
  it('are one stop for the arrows, which keep to their line', async () => {
    const view = await mountMerged();
    await view.go('A3');
    expect(await walk(view, 'ArrowRight ArrowRight ArrowLeft ArrowLeft')).to.equal('B2:C3 D3 B2:C3 A3');
  });

  it('are taken in and left whole by Shift', async () => {
    const view = await mountMerged();
    await view.go('A2');
    const [right, left] = ['Shift+ArrowRight', 'Shift+ArrowLeft'];
    expect(await walk(view, `${right} ${right} ${left} ${left}`)).to.equal('A2:C3 A2:D3 A2:C3 A2');
  });

  it('are one stop for Tab and Enter, and are typed into at their first cell', async () => {
    const view = await mountMerged();
    await view.go('A2');
    expect(await walk(view, 'Tab Tab')).to.equal('B2:C3 D2');
    await view.go('A3');
    expect(await walk(view, 'Tab')).to.equal('D3');
    await view.go('C3');
    await enter('9');
    expect([view.element.selection, ...view.inputs('B2 C3')]).to.eql(['C4', '9', '']);
  });

  it('are pointed at by their first cell', async () => {
    const view = await mountMerged();
    await view.go('D3');
    await type('=');
    await press('ArrowLeft', 'Enter');
    expect(view.sheet.get('D3')).to.include({ input: '=B2', value: 7 });
  });

  it('stay merged under Ctrl+Enter', async () => {
    const view = await mountMerged();
    await view.go('A2:C3');
    await type('1');
    await press('Ctrl+Enter');
    expect([view.status, view.sheet.toJSON().merges]).to.eql(['Sum 3 Average 1 Count 3', ['B2:C3']]);
  });
});

describe('hidden lines', () => {
  async function mountHidden() {
    const view = await mount('', [[1], [2], [4], [8], [null], [32]]);
    for (const lines of ['2:3', '12:12', 'B:B']) view.sheet.setHidden(lines, true);
    await view.go('A1');
    return view;
  }

  it('are stepped over by every key', async () => {
    const view = await mountHidden();
    expect(await walk(view, 'ArrowDown ArrowUp Enter Shift+Enter Tab ArrowLeft')).to.equal(
      'A4 A1 A4 A1 C1 A1',
    );
    expect(await walk(view, 'Ctrl+ArrowDown Ctrl+ArrowDown Ctrl+ArrowDown ArrowDown')).to.equal(
      'A4 A6 A11 A11',
    );
  });

  it('are left out of the totals', async () => {
    const view = await mountHidden();
    await view.go('A1:A4');
    expect(view.status).to.equal('Sum 9 Average 4.5 Count 2');
  });

  it('do not keep the active cell', async () => {
    const view = await mountHidden();
    view.sheet.setHidden('1:1', true);
    await enter('x');
    expect(view.inputs('A1 A4')).to.eql(['1', 'x']);
  });
});

describe('the totals', () => {
  it('follow values that change while the document does not', async () => {
    const view = await mount('', [[1], ['=RATEOF()']]);
    view.sheet.defineFunction('RATEOF', () => 2);
    await view.go('A1:A2');
    expect(view.status).to.include('Sum 3');
    view.sheet.defineFunction('RATEOF', () => 5);
    await view.element.updateComplete;
    expect(view.status).to.include('Sum 6');
  });
});

describe('filtered rows', () => {
  it('outlast a delete of the rows around them', async () => {
    const view = await mount('', [['n'], [1], [2], [1], [3], [1]]);
    view.sheet.setFilter('A1:A6', [{ column: 0, type: 'values', values: [1] }]);
    await view.go('A2:A4');
    await view.menu('A2', 'Delete 2 rows');
    expect(view.sheet.getValues().flat()).to.eql(['n', 2, 3, 1]);
    await press('Ctrl+Z');
    expect(view.sheet.getValues().flat()).to.eql(['n', 1, 2, 1, 3, 1]);
  });

  it('are skipped by Delete, Ctrl+Enter and the totals', async () => {
    const view = await mount('', [['n'], [1], [2], [1]]);
    view.sheet.load({ ...view.sheet.toJSON(), version: 2, filters: [{ range: 'A1:A4', hidden: '3:3' }] });
    await view.go('A2:A4');
    expect(view.status).to.include('Sum 2');
    await type('5');
    await press('Ctrl+Enter');
    expect(view.inputs('A2 A3 A4')).to.eql(['5', '2', '5']);
    await press('Delete');
    expect(view.inputs('A2 A3 A4')).to.eql(['', '2', '']);
  });
});
