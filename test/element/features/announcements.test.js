import { expect } from '@open-wc/testing';
import { enter, frames, mount, press, type } from '../support/user.js';

const HINT = 'Press Escape, then Tab, to leave the sheet.';

const announced = (view) => view.find('#announcer').textContent.trim();
const described = (view, address) => view.cell(address).getAttribute('aria-description');

describe('announcements', () => {
  it('name the cell and the way out, once on each visit', async () => {
    const view = await mount();
    await view.click('B2');
    expect(announced(view)).to.equal(`B2. ${HINT}`);
    await press('Delete');
    await enter('1');
    expect(announced(view)).to.equal('Cleared B2');
    view.element.blur();
    await view.go('C4');
    expect(announced(view)).to.equal(`C4. ${HINT}`);
  });

  it('give the value too, if the cell is out of view', async () => {
    const view = await mount('rows="300" style="height: 200px"', [[5]]);
    view.part('grid').scrollTop = 3000;
    await frames();
    view.element.focus();
    await frames();
    expect(announced(view)).to.equal(`A1 5. ${HINT}`);
  });

  it('tell of a fill, and of a style that a key switches', async () => {
    const view = await mount('controls="toolbar"', [[1]]);
    await view.go('A1:A3');
    for (const [chord, text] of [
      ['Ctrl+d', 'Filled A1:A3'],
      ['Ctrl+b', 'Bold on'],
      ['Ctrl+b', 'Bold off'],
    ]) {
      await press(chord);
      expect(announced(view)).to.equal(text);
    }
  });

  it('name the sheet that comes into view, and its active cell', async () => {
    const view = await mount();
    view.element.workbook.addSheet('Rates').set('A1', 'Interest');
    await view.go('A1');
    await press('Alt+PageDown');
    expect(announced(view)).to.equal('Rates, A1 Interest');
  });

  it('name a dialog that a menu opens, and the cell that a list leaves for', async () => {
    const view = await mount('', [[], ['next']]);
    view.sheet.setValidation('A1', { type: 'list', values: ['Small', 'Large'] });
    await view.menu('A1', 'Number format');
    expect(announced(view)).to.equal('Number format… Custom pattern');
    await press('Escape', 'Alt+ArrowDown', 'Enter');
    expect(announced(view)).to.equal('A2 next');
  });

  it('repeat a message that is still showing, each time in a text that differs', async () => {
    const view = await mount('editable="B1"');
    await view.click('A1');
    await type('1');
    const texts = [view.find('#message').textContent];
    for (const key of '23') texts.push(await type(key).then(() => view.find('#announcer').textContent));
    expect(texts.map((text) => text.trim())).to.eql(Array(3).fill('A1 is locked, and cannot be changed.'));
    expect(new Set(texts).size).to.equal(3);
  });

  it("are repeated in the active cell's description where many cells change at once", async () => {
    const view = await mount();
    await view.click('A1');
    await press('Shift+ArrowDown');
    expect(described(view, 'A1')).to.equal(null);
    await press('Ctrl+a');
    expect(described(view, 'A1')).to.equal('All cells selected');
    await press('ArrowDown');
    expect([described(view, 'A1'), described(view, 'A2')]).to.eql([null, null]);
  });
});

describe("a cell's description", () => {
  it('tells of merges and locks, and places a cell that breaks its rule', async () => {
    const view = await mount('editable="A2:B2"', [['Title'], [50, 5]]);
    view.sheet.merge('A1:B1');
    view.sheet.setValidation('A2:B2', { type: 'number', max: 9, message: 'Too many.' });
    await frames();
    expect(['A1', 'A2', 'B2'].map((address) => described(view, address))).to.eql([
      'Merged A1:B1\nLocked',
      'A2\nToo many.',
      null,
    ]);
  });

  it('stays the same when an error becomes the active cell', async () => {
    const view = await mount('', [[], ['=1/0']]);
    await view.click('A1');
    const before = described(view, 'A2');
    await press('ArrowDown');
    expect([before, described(view, 'A2')]).to.eql(['Has a formula', 'Has a formula']);
  });
});

describe("the active cell's element", () => {
  it('has never shown another cell, when keys lead to it', async () => {
    const view = await mount('rows="1000" style="height: 200px"');
    await view.click('A1');
    for (const chord of ['PageDown', 'Ctrl+ArrowDown', 'Ctrl+Home']) {
      const shown = new Map(view.all('[role=gridcell]').map((cell) => [cell, cell.dataset.address]));
      await press(chord);
      expect(shown.get(view.part('active')), chord).to.be.oneOf([undefined, view.active]);
    }
  });
});
