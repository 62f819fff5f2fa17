import { expect } from '@open-wc/testing';
import { boxOf, mountStyled, overhangOf } from './looks.js';
import { frames, mount, mouse, pointOf, press } from '../support/user.js';

const TEXTS = [
  'several words that take a few lines in this column',
  'a well-known, long-winded text with 1,234.50 and -5 in it',
  'averylongwordthatcannotbebrokenanywhereatall and more',
  '日本語の文章は、どこでも折り返すことができます。',
  'two\nparagraphs, of which one wraps',
];

describe('the height of a row', () => {
  it('follows wrapped text, its font and its column', async () => {
    const view = await mountStyled(
      'style="height: 580px"',
      TEXTS.map((text) => [text]),
      (sheet) => sheet.setStyle('A:A', { wrap: true }),
    );
    for (const [width, fontSize] of [
      [12, null],
      [9, 8],
      [20, 13],
      [31, null],
    ]) {
      view.sheet.setColumnWidth('A', width);
      view.sheet.setStyle('A:A', { fontSize });
      await frames();
      for (const cell of view.all('[part~=text]')) {
        expect(overhangOf(cell), `${cell.textContent} in ${width}`).to.be.at.most(0);
        expect(cell.scrollHeight).to.equal(cell.clientHeight);
      }
    }
    expect(boxOf(view.cell('A1')).height).to.be.below(50);
  });

  it("leaves room for a filter's button", async () => {
    const view = await mountStyled('', [['a heading of some few words'], [1]], (sheet) => {
      sheet.setStyle('A1', { wrap: true });
      sheet.setFilter('A1:A2');
    });
    expect(view.cell('A1').scrollHeight).to.equal(view.cell('A1').clientHeight);
    expect(getComputedStyle(view.cell('A1')).fontSize).to.equal('14px');
  });

  it('is dragged as one undo step, and fitted again by a double click', async () => {
    const view = await mount();
    const { height } = boxOf(view.cell('A2'));
    const edge = () => pointOf(view.header('2'), 0.5, 0.99);
    await mouse.drag(edge(), { x: edge().x, y: edge().y + 30 });
    expect(boxOf(view.cell('A2')).height).to.equal(height + 30);
    await mouse.click(edge(), { count: 2 });
    expect(boxOf(view.cell('A2')).height).to.equal(height);
    await press('Ctrl+z');
    expect(boxOf(view.cell('A2')).height).to.equal(height + 30);
  });

  it('moves nothing in view as tall rows scroll in from above', async () => {
    const view = await mountStyled('rows="3000"', Array(3000).fill([TEXTS[0]]), (sheet) =>
      sheet.setStyle('A:A', { wrap: true }),
    );
    await view.go('A2000');
    await frames();
    for (let step = 0; step < 12; step++) {
      const { address } = view.all('[part~=text]')[1].dataset;
      const { top } = boxOf(view.cell(address));
      view.part('grid').scrollTop -= 60;
      await frames();
      expect(boxOf(view.cell(address)).top - top).to.equal(60);
    }
    view.part('grid').scrollTop = 1e7;
    await frames();
    expect(view.isVisible('A3000')).to.equal(true);
  });
});

describe('hidden lines', () => {
  it('take no room, and are marked in the next header', async () => {
    const view = await mountStyled('', [], (sheet) => {
      for (const range of ['3:5', '12:12', 'A:B']) sheet.setHidden(range, true);
    });
    expect([view.cell('C3'), view.cell('B1')]).to.eql([null, null]);
    expect(boxOf(view.cell('C6')).top).to.equal(boxOf(view.cell('C2')).bottom);
    expect(['6', '11', 'C', '7'].map((text) => view.header(text).title)).to.eql([
      'Hidden: 3–5',
      'Hidden: 12',
      'Hidden: A–B',
      '',
    ]);
    await view.click('C6');
    expect(view.active).to.equal('C6');
  });

  it('leave every cell where a press finds it, among any heights and panes', async () => {
    const view = await mount('rows="400" columns="30" frozen-rows="2" frozen-columns="1"');
    let seed = 7;
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    for (let turn = 0; turn < 15; turn++) {
      const first = 1 + below(40);
      view.sheet.setHidden(`${first}:${first + below(6)}`, below(4) > 0);
      view.sheet.setRowHeight(below(40), 12 + below(40));
      view.sheet.setHidden(['A:A', 'B:C', 'D:D', 'F:H'][below(4)], below(2) > 0);
      view.part('grid').scrollTo(below(300), below(500));
      await frames();
      const rows = view.all('[role=rowheader]').map((header) => +header.textContent);
      expect(rows).to.eql([...new Set(rows)].sort((one, other) => one - other));
      const cells = view.all('[role=gridcell]').filter((cell) => view.isVisible(cell.dataset.address));
      const { address } = cells[below(cells.length)].dataset;
      await view.click(address);
      expect(view.active).to.equal(address);
    }
  });

  it('may be nearly all of a million', async () => {
    const view = await mountStyled('rows="1000000"', [], (sheet) => sheet.setHidden('2:999998', true));
    expect(view.all('[role=rowheader]').map((header) => header.textContent)).to.eql([
      '1',
      '999999',
      '1000000',
    ]);
  });
});
