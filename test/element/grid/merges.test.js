import { expect } from '@open-wc/testing';
import { boxOf, mountStyled, overhangOf } from './looks.js';
import { frames, pointOf } from '../support/user.js';

async function scroll(view, left, top) {
  view.part('grid').scrollTo(left, top);
  await frames();
}

function topmostAt(view, element) {
  const { x, y } = pointOf(element);
  return view.root.elementFromPoint(x, y);
}

describe('a merge', () => {
  it('is one cell over its area, with its spans and its outline', async () => {
    const view = await mountStyled('', [], (sheet) => sheet.merge('B2:C4'));
    const merged = view.cell('B2');
    expect([merged.ariaColSpan, merged.ariaRowSpan, view.cell('C2'), view.cell('B3')]).to.eql([
      '2',
      '3',
      null,
      null,
    ]);
    expect(boxOf(merged)).to.include({
      right: boxOf(view.cell('D4')).left,
      bottom: boxOf(view.cell('D4')).bottom,
    });
    expect(view.isVisible('B2')).to.equal(true);
    await view.click('B2');
    expect(boxOf(view.find('#outlines .active')).height).to.equal(boxOf(merged).height + 1);
    expect(view.find('.tinted')).to.equal(null);
  });

  it('gives a number its whole width', async () => {
    const view = await mountStyled('', [[1234567.5]], (sheet) => {
      for (const column of 'ABCD') sheet.setColumnWidth(column, 2);
      sheet.setFormat('A1', '#,##0.00');
      sheet.merge('A1:D1');
    });
    expect(view.shown('A1')).to.eql(['1,234,567.50']);
    expect(overhangOf(view.cell('A1'))).to.be.below(0);
  });

  it('shows while its first cell is out of view, and stays under the headers', async () => {
    const view = await mountStyled('rows="200" columns="40"', [['title']], (sheet) => sheet.merge('A1:E12'));
    await scroll(view, 300, 200);
    expect(boxOf(view.cell('A1'))).to.include({
      right: boxOf(view.cell('F12')).left,
      bottom: boxOf(view.cell('F12')).bottom,
    });
    for (const header of [view.header('E'), view.header('11')])
      expect(topmostAt(view, header)).to.equal(header);
  });

  it('shrinks to the frozen panes that it starts in', async () => {
    const attributes = 'rows="200" columns="40" frozen-rows="1" frozen-columns="1"';
    const view = await mountStyled(attributes, [['title']], (sheet) => sheet.merge('A1:C3'));
    expect(view.isVisible('A1')).to.equal(true);
    await scroll(view, 900, 900);
    expect(boxOf(view.cell('A1'))).to.include({
      width: boxOf(view.header('A')).width,
      height: boxOf(view.header('1')).height,
    });
    expect(view.isVisible('A1')).to.equal(true);
  });

  it('may be a million rows tall', async () => {
    const view = await mountStyled('rows="1000000"', [['tall']], (sheet) => sheet.merge('A1:A1000000'));
    await view.go('B500000');
    const { y } = pointOf(view.cell('B499995'));
    expect(view.root.elementFromPoint(pointOf(view.header('A')).x, y)).to.equal(view.cell('A1'));
  });
});
