import { expect } from '@open-wc/testing';
import { boxOf, giveSettings, mountStyled, overhangOf, textBoxOf } from './looks.js';
import { frames, mount } from '../support/user.js';

const INPUTS = [-88888888.888, '=-1/3e10', '$1,000.00', '2024-12-28', 7];

describe('the digits of a styled number', () => {
  it('are never cut, whatever the font, indent, icon, width and height', async () => {
    const view = await mount('', Array(12).fill(INPUTS));
    const { sheet } = view;
    let seed = 1;
    const pick = (...choices) => choices[(seed = (seed * 48271) % 2147483647) % choices.length];
    let checked = 0;
    sheet.setConditionalFormat('A1:E3', { type: 'iconSet', icons: '3Flags' });
    for (let turn = 0; turn < 25; turn++) {
      for (let column = 0; column < 5; column++) sheet.setColumnWidth(column, pick(2, 4, 6, 9, 12));
      for (let row = 0; row < 12; row++) {
        sheet.setRowHeight(row, pick(null, null, 6, 11, 15, 40));
        sheet.setStyle(`${row + 1}:${row + 1}`, {
          fontSize: pick(null, 7, 11.5, 16, 36),
          fontFamily: pick(null, 'serif', 'Courier New', 'DejaVu Sans', 'No Such Font'),
          bold: pick(true, false),
          italic: pick(true, false),
          wrap: pick(true, false),
          indent: pick(0, 0, 1, 9),
          align: pick(null, 'left', 'center', 'right'),
          verticalAlign: pick(null, 'top', 'middle'),
        });
      }
      await view.element.updateComplete;
      for (const cell of view.all('[part~=number]:not(.hashed)')) {
        const icon = cell.querySelector('[role=img]');
        expect(overhangOf(cell), `${cell.textContent} with ${cell.style.cssText}`).to.be.at.most(0.5);
        if (icon) expect(textBoxOf(cell).left).to.be.at.least(boxOf(icon).right - 0.5);
        checked++;
      }
    }
    expect(checked).to.be.above(500);
  });

  it('are as many in a large font as in a small one', async () => {
    const view = await mountStyled('', [['=1/3', '=1/3']], (sheet) => sheet.setStyle('A1', { fontSize: 30 }));
    expect(view.shown('A1 B1')).to.eql(['0.333333', '0.333333']);
  });

  it('show whole and smaller in a narrow column, sooner than rounded', async () => {
    const view = await mountStyled('', [[2026]], (sheet) => {
      sheet.setStyle('A1', { fontSize: 28 });
      sheet.setColumnWidth('A', 3);
    });
    expect(view.shown('A1')).to.eql(['2026']);
    expect(overhangOf(view.cell('A1'))).to.be.at.most(0);
  });

  it('are covered, in any colour, where a row is too low for them', async () => {
    const view = await mountStyled('', [[123]], (sheet) => {
      sheet.setStyle('A1', { color: 'red' });
      sheet.setRowHeight(0, 4);
    });
    expect(getComputedStyle(view.cell('A1')).color).to.equal('rgba(0, 0, 0, 0)');
    expect(view.cell('A1').title).to.equal('123');
  });

  it("keep their author's format where the pixels allow, in a sheet with its own font", async () => {
    const view = await mountStyled('', [[1234567.5], [123456789012.5]], (sheet) => {
      sheet.setFormat('A:A', '#,##0.00');
      sheet.setColumnWidth('A', 10);
    });
    expect(view.shown('A1')).to.eql(['1234568']);
    giveSettings(view.element, { fontFamily: 'Arial', fontSize: 10 });
    await frames();
    expect(view.shown('A1 A2')).to.eql(['1,234,567.50', '1.235E11']);
    expect(overhangOf(view.cell('A1'))).to.be.at.most(0);
  });
});
