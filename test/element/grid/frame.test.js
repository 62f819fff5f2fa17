import { expect } from '@open-wc/testing';
import { frames, mount, until } from '../support/user.js';
import { boxOf } from './looks.js';

describe('a grid without headers', () => {
  it('starts with its first cell, and counts from it', async () => {
    const view = await mount('controls=""');
    const cell = view.cell('A1');
    expect(view.all('[part=header]')).to.eql([]);
    expect(boxOf(cell)).to.include({
      left: boxOf(view.part('grid')).left,
      top: boxOf(view.part('grid')).top,
    });
    expect([cell.ariaColIndex, cell.parentElement.ariaRowIndex, view.part('grid').ariaRowCount]).to.eql([
      '1',
      '1',
      '12',
    ]);
    await view.click('B2');
    expect(view.active).to.equal('B2');
  });
});

describe('fast scrolling', () => {
  it('never leaves a cell the tooltip of another, and gives each its own at rest', async () => {
    const view = await mount(
      'rows="900" style="height: 300px"',
      Array.from({ length: 900 }, (_, row) => [row + 1 / 3]),
    );
    const isOwn = (cell) => +cell.title === view.sheet.get(cell.dataset.address).value;
    for (let leap = 0; leap < 8; leap++) {
      view.part('grid').scrollTop += 1000;
      await frames();
      expect(view.all('[part~=number]').every((cell) => !cell.title || isOwn(cell))).to.equal(true);
    }
    await until(() => view.all('[part~=number]').every(isOwn));
  });
});

describe('the frame', () => {
  it('is round without clipping the grid round, which is slow in WebKit', async () => {
    const view = await mount();
    const isWebKit = CSS.supports('background', '-webkit-named-image(any)');
    for (const box of [isWebKit && view.element, view.find('#sheet')].filter(Boolean))
      expect(getComputedStyle(box)).to.include({ borderTopLeftRadius: '8px', overflowX: 'visible' });
  });
});

describe('a selection of several ranges', () => {
  it('is painted whole', async () => {
    const view = await mount();
    await view.drag('A1', 'A2');
    await view.click('C4', { keys: ['Control'] });
    expect(view.all('[part~=selected]').map((cell) => cell.dataset.address)).to.eql(['A1', 'A2', 'C4']);
    expect(view.all('.marked').map((header) => header.textContent)).to.eql(['A', 'C', '1', '2', '4']);
    expect(view.all('.tinted')).to.have.length(2);
  });
});
