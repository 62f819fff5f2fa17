import { expect } from '@open-wc/testing';
import { enter, mount, mouse, press, type, until, writeClipboard } from '../support/user.js';

describe('undo and the size', () => {
  for (const attributes of ['', 'fixed-size']) {
    for (const item of ['Insert row above', 'Delete row', 'Insert column after']) {
      it(`takes back "${item}" among empty cells, and not the entry before it ${attributes}`, async () => {
        const view = await mount(attributes);
        const { element } = view;
        await view.click('A1');
        await enter('kept');
        await view.menu('B5', item);
        const grown = [element.rows, element.columns];
        await press('Ctrl+z');
        expect([element.rows, element.columns, ...view.inputs('A1')]).to.eql([12, 5, 'kept']);
        await press('Ctrl+y');
        expect([element.rows, element.columns]).to.eql(grown);
      });
    }
  }

  it('takes back the rows that a paste added, but not a size that the page set since', async () => {
    const view = await mount();
    await writeClipboard({ text: '1\n'.repeat(20) });
    await view.go('A1');
    await press('Ctrl+v', 'Ctrl+z');
    expect(view.element.rows).to.equal(12);
    await press('Ctrl+y');
    view.element.rows = 30;
    await press('Ctrl+z');
    expect(view.element.rows).to.equal(30);
  });
});

describe('the end of the sheet', () => {
  it('is named when an entry leaves the cursor where it was', async () => {
    const view = await mount('rows="3"');
    await view.click('A1');
    await enter('a', 'b');
    expect(view.status).to.equal('');
    await enter('c');
    expect(view.status).to.equal('A3 is the last cell: typing again replaces it.');
    await view.click('E1');
    expect(view.status).to.equal('');
    await type('d');
    await press('ArrowRight');
    expect(view.status).to.include('E1 is the last cell');
  });

  it('moves on with spare-rows, as part of the undo step', async () => {
    const view = await mount('rows="1" spare-rows="1"');
    await view.click('A1');
    await enter('a', 'b', 'c');
    expect([view.element.rows, view.active, ...view.inputs('A1 A2 A3')]).to.eql([4, 'A4', 'a', 'b', 'c']);
    await press('Ctrl+z');
    expect(view.element.rows).to.equal(3);
    view.sheet.set('A9', 1);
    expect(view.element.rows).to.equal(10);
  });
});

describe('Ctrl+Home', () => {
  it('scrolls back under frozen panes', async () => {
    const view = await mount('rows="200" columns="40" frozen-rows="1" frozen-columns="1"');
    await view.go('AA150');
    await press('Ctrl+Home');
    expect([view.active, view.isVisible('B2')]).to.eql(['A1', true]);
  });
});

describe('typing by hand', () => {
  it('reads a signed formula and a percentage, and extends a total', async () => {
    const view = await mount('', [[1], [2], [3], [], ['=SUM(A1:A3)']]);
    view.sheet.setFormat('B2', '0%');
    await view.click('B1');
    await enter('+A2*2', '5');
    await view.click('A4');
    await enter('10');
    expect(view.shown('B1 B2 A5')).to.eql(['4', '5%', '16']);
  });

  it('says how a doubtful formula was read', async () => {
    const view = await mount('locale="de-DE"', [[100]]);
    await view.click('B1');
    await enter('=SUM(A1*1,19)');
    expect(view.status).to.match(/^B1: .*separates/);
  });

  it("takes the keypad's point for the locale's decimal mark", async () => {
    const view = await mount('locale="de-DE"');
    const point = () =>
      view.root.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key: '.', code: 'NumpadDecimal', bubbles: true, cancelable: true }),
      );
    await view.click('A1');
    for (const [before, after] of [
      ['1', '250'],
      ['', '5'],
      ['=SUM(1', '5)'],
    ]) {
      await type(before);
      point();
      await enter(after);
    }
    expect(view.sheet.getValues()).to.eql([[1.25], [0.5], [1.5]]);
  });
});

describe('keys that write', () => {
  it('Alt+= proposes the numbers above, up to an earlier total, or those before', async () => {
    const view = await mount('', [[1], ['=SUM(A1)'], [2, 8], [4]]);
    for (const address of ['A5', 'C3']) {
      await view.click(address);
      await press('Alt+=', 'Enter');
    }
    expect(view.inputs('A5 C3')).to.eql(['=SUM(A3:A4)', '=SUM(A3:B3)']);
  });

  it('Alt+= lets a drag replace its guess', async () => {
    const view = await mount('', [
      [1, 10],
      [2, 20],
    ]);
    await view.click('A3');
    await press('Alt+=');
    await view.drag('B1', 'B2');
    await press('Enter');
    expect(view.inputs('A3')).to.eql(['=SUM(B1:B2)']);
  });

  it('Alt+= sums each selected column, and replaces nothing', async () => {
    const view = await mount('', [
      ['a', 1, 10],
      ['b', 2, 20],
    ]);
    await view.go('A1:C2');
    await press('Alt+=');
    expect(view.inputs('A3 B3 C3')).to.eql(['', '=SUM(B1:B2)', '=SUM(C1:C2)']);
    await view.go('B1:C2');
    await press('Alt+=');
    expect(view.status).to.include('no empty cell');
  });

  it("Ctrl+; types today's date", async () => {
    const view = await mount('', [[null, '=A1-TODAY()']]);
    await view.click('A1');
    await press('Ctrl+;', 'Enter');
    expect(view.sheet.get('B1').value).to.equal(0);
  });
});

describe('decimal arithmetic', () => {
  it('follows the attribute, in cells and in the totals, and is no undo step', async () => {
    const view = await mount('', [[1000.1], [-999.9], [null, '=A1+A2']]);
    await view.go('A1:A2');
    expect(view.sheet.get('B3').value).to.not.equal(0.2);
    view.element.arithmetic = 'decimal';
    await view.element.updateComplete;
    expect([view.sheet.get('B3').value, view.status]).to.eql([0.2, 'Sum 0.2 Average 0.1 Count 2']);
    view.element.arithmetic = undefined;
    expect(view.element.arithmetic).to.equal('binary');
    view.sheet.undo();
    expect(view.sheet.getValues()).to.eql([]);
  });
});

describe('the totals', () => {
  it('show a sum of times as a duration', async () => {
    const view = await mount('', [['20:00'], ['5:00']]);
    await view.go('A1:A2');
    expect(view.status).to.match(/^Sum 25:00(:00)? Average 12:30/);
  });
});

describe('an action that calculates for too long', () => {
  it('is taken back with its entry kept, and can be run anyway', async () => {
    const view = await mount('rows="12"', [[0]]);
    const { now } = performance;
    let skipped = 0;
    // The clock leaps instead of the test waiting.
    view.sheet.defineFunction('SLOW', (value) => ((skipped += value * 10), value));
    view.sheet.setRange('B1', Array(5000).fill(['=SLOW($A$1)']));
    performance.now = () => now.call(performance) + skipped;
    try {
      await view.click('A1');
      await enter('1');
      await until(() => view.find('[role=dialog]'));
      expect([view.sheet.get('B5000').value, view.isEditing, view.bar]).to.eql([0, true, '1']);
      await press('Enter');
      expect([view.find('[role=dialog]'), view.isEditing]).to.eql([null, true]);
      await press('Enter');
      await mouse.click(view.find('[role=dialog] .primary'));
      expect([view.sheet.get('B5000').value, view.isEditing]).to.eql([1, false]);
    } finally {
      delete performance.now;
    }
  });
});
