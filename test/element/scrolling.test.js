import { expect } from '@open-wc/testing';
import { enter, frames, itInChromium, mount, mouse, pointOf, press, until } from './support/user.js';

const firstRow = (view) => +view.find('[role=rowheader]').textContent;

describe('a million rows', () => {
  it('reaches and edits the last, with no more elements than for a hundred', async () => {
    const view = await mount('rows="100"');
    await view.click('A1');
    const size = view.all('*').length;
    view.element.rows = 1_000_000;
    await press('Ctrl+ArrowDown');
    await enter('last');
    expect(view.shown('A1000000')).to.eql(['last']);
    expect(view.isVisible('A1000000')).to.equal(true);
    expect(view.all('*').length).to.be.at.most(size);
    await view.go('A500000');
    expect(view.all('*').length).to.be.at.most(size);
  });

  it('maps the scrollbar onto a capped spacer, from end to end', async () => {
    const view = await mount('rows="1048576"');
    const grid = view.part('grid');
    expect(grid.scrollHeight).to.be.below(3_500_000);
    grid.scrollTop = grid.scrollHeight / 2;
    await frames();
    expect(firstRow(view)).to.be.closeTo(524_288, 200);
    grid.scrollTop = grid.scrollHeight;
    await frames();
    await view.click('B1048576');
    expect(view.active).to.equal('B1048576');
    grid.scrollTop = 0;
    await frames();
    expect(view.isVisible('A1')).to.equal(true);
  });

  itInChromium("reaches the last by a drag of the scrollbar's thumb", async () => {
    const view = await mount('rows="1000000"');
    const { right, top, bottom } = view.part('grid').getBoundingClientRect();
    await mouse.pull({ x: right - 5, y: top + 18 }, { x: right - 5, y: Math.min(bottom + 20, 595) });
    await until(() => view.isVisible('A1000000'));
    await mouse.up();
    await view.click('A999999');
    expect(view.active).to.equal('A999999');
  });

  it('steps one row for each arrow, wherever it is', async () => {
    const view = await mount('rows="1000000"');
    await view.go('A777777');
    for (let row = 777_778; row < 777_784; row++) {
      await press('ArrowDown');
      await frames();
      expect([view.active, view.isVisible(`A${row}`), firstRow(view)]).to.eql([`A${row}`, true, row - 19]);
    }
  });

  it('moves as far for a turn of the wheel as a small sheet does', async () => {
    const view = await mount('rows="1000000"');
    await view.go('A500000');
    const before = firstRow(view);
    await mouse.move(view.part('grid'));
    await mouse.wheel(130);
    await until(() => firstRow(view) >= before + 3);
    await frames();
    expect(firstRow(view) - before).to.be.at.most(7);
  });

  it('reaches the last of all columns', async () => {
    const view = await mount('columns="16384"');
    await view.go('A1');
    await press('End');
    expect(view.isVisible('XFD1')).to.equal(true);
    expect(view.all('[role=columnheader]').length).to.be.below(12);
  });
});

describe('the view', () => {
  it('keeps rows and cells in reading order as it recycles them', async () => {
    const view = await mount('rows="300" columns="40" frozen-rows="1" frozen-columns="1"');
    const isAscending = (elements, name) =>
      [...elements]
        .map((element) => +element.getAttribute(name))
        .every((index, at, all) => !at || index > all[at - 1]);
    for (const [left, top] of [
      [130, 40],
      [900, 3000],
      [700, 2900],
      [0, 0],
    ]) {
      view.part('grid').scrollTo(left, top);
      await frames();
      const rows = view.all('[role=row]');
      expect(isAscending(rows, 'aria-rowindex')).to.equal(true);
      expect(rows.every((row) => isAscending(row.children, 'aria-colindex'))).to.equal(true);
    }
  });

  it('holds frozen panes and headers in place, and reveals cells clear of them', async () => {
    const view = await mount('rows="300" columns="40" frozen-rows="2" frozen-columns="1"');
    const places = () =>
      [view.cell('A2'), view.header('A'), view.header('2')].map((element) => pointOf(element));
    const before = places();
    await view.go('Z200');
    expect(places()).to.eql(before);
    await view.go('K100');
    expect(['K100', 'A100', 'K2', 'A1'].map((address) => view.isVisible(address))).to.not.include(false);
    await view.click('A2');
    await view.click('L101', { keys: ['Shift'] });
    expect(view.element.selection).to.equal('A2:L101');
  });

  it('freezes no more than leaves room to scroll', async () => {
    const view = await mount('rows="300" frozen-rows="100"');
    await view.go('A50');
    expect(view.isVisible('A50')).to.equal(true);
  });

  it('reveals rows among tall ones', async () => {
    const rows = Array.from({ length: 2000 }, (_, row) => [row % 2 ? 'a\nb\nc' : 'a']);
    const view = await mount('rows="2000"', rows);
    for (const address of ['A1000', 'A2000', 'A501', 'A1']) {
      await view.go(address);
      await frames();
      expect(view.isVisible(address), address).to.equal(true);
    }
  });

  it('shows its rows with no CSS and no scrollbar, and follows a height that it is given', async () => {
    const view = await mount('rows="20" columns="8"');
    const grid = view.part('grid');
    expect(grid.scrollHeight).to.equal(grid.clientHeight);
    view.element.style.height = '200px';
    await frames();
    expect(view.element.offsetHeight).to.equal(200);
    expect(view.all('[role=row]').length).to.be.below(8);
  });

  for (const style of [
    'display: block; height: 200px',
    'display: block; max-height: 200px',
    'display: inline-block; height: 200px',
    'max-height: 200px',
    'position: absolute; top: 0; bottom: calc(100% - 200px)',
  ]) {
    it(`fills the element with ${style}`, async () => {
      const view = await mount(`rows="100" style="${style}"`);
      await view.go('A100');
      expect([view.find('#sheet').offsetHeight, view.isVisible('A100')]).to.eql([200, true]);
    });
  }

  it('takes the page along when the keys go past the window', async () => {
    const view = await mount('style="margin-top: 400px"');
    await view.click('A1');
    await press('Ctrl+ArrowDown');
    expect(view.isVisible('A12')).to.equal(true);
  });

  it('mirrors itself in a right-to-left page', async () => {
    const view = await mount('dir="rtl" columns="40"');
    expect(pointOf(view.cell('A1')).x).to.be.above(pointOf(view.cell('B1')).x);
    await view.click('B2');
    await press('ArrowLeft');
    expect(view.active).to.equal('C2');
    await view.go('Z2');
    await frames();
    await view.click('Y3');
    expect(view.active).to.equal('Y3');
    view.part('grid').scrollLeft = 0;
    await frames();
    const edge = pointOf(view.header('A'), 0.01);
    const width = view.cell('A1').offsetWidth;
    await mouse.drag(edge, { ...edge, x: edge.x - 50 });
    expect(view.cell('A1').offsetWidth).to.be.closeTo(width + 50, 6);
  });
});
