import { expect } from '@open-wc/testing';
import { boxOf, contrastIn, giveSettings, mountStyled, textBoxOf } from './looks.js';
import { devtools, frames, itInChromium, mount } from '../support/user.js';

const LONG = 'a text that is wider than its column';

describe('a styled cell', () => {
  it('has its font, colours and parts, and loses them with its style', async () => {
    const style = {
      bold: true,
      italic: true,
      underline: true,
      strike: true,
      fontSize: 18,
      fontFamily: 'Georgia',
    };
    const view = await mountStyled('', [['x']], (sheet) =>
      sheet.setStyle('A1', { ...style, color: '#c00', fill: 'yellow', part: 'total' }),
    );
    expect(getComputedStyle(view.cell('A1'))).to.include({
      fontWeight: '700',
      fontStyle: 'italic',
      textDecorationLine: 'underline line-through',
      fontSize: '24px',
      color: 'rgb(204, 0, 0)',
      backgroundColor: 'rgb(255, 255, 0)',
    });
    expect(view.part('total')).to.equal(view.cell('A1'));
    view.sheet.setStyle('A1', null);
    await frames();
    expect(view.cell('A1').style.cssText).to.equal(view.cell('A2').style.cssText);
  });

  it('is aligned and indented, and stands on the bottom of a tall row', async () => {
    const view = await mountStyled('', [['x', 'x', 1, 'x', 'x']], (sheet) => {
      sheet.setRowHeight(0, 60);
      sheet.setStyle('A1', { align: 'right', verticalAlign: 'top' });
      sheet.setStyle('B1', { align: 'center', verticalAlign: 'middle' });
      sheet.setStyle('C1', { align: 'left', indent: 2 });
    });
    const gaps = (address) => {
      const [text, box] = [textBoxOf(view.cell(address)), boxOf(view.cell(address))];
      return ['left', 'right', 'top', 'bottom'].map((side) => Math.abs(text[side] - box[side]));
    };
    expect(boxOf(view.cell('A1')).height).to.equal(80);
    expect(Math.max(gaps('A1')[1], gaps('A1')[2])).to.be.below(8);
    expect(gaps('B1')[0]).to.be.closeTo(gaps('B1')[1], 2);
    expect(gaps('B1')[2]).to.be.closeTo(gaps('B1')[3], 3);
    expect(gaps('C1')[0]).to.be.within(18, 28);
    expect(gaps('D1')[3]).to.be.below(8);
  });

  it('has its borders on the grid lines, joined along a range', async () => {
    const view = await mountStyled('', [], (sheet) =>
      sheet.setStyle('B2:D2', { borders: { bottom: { style: 'thin', color: 'red' } } }),
    );
    const [line, ...others] = view.all('#borders > *');
    expect(others).to.eql([]);
    expect(getComputedStyle(line).borderTopColor).to.equal('rgb(255, 0, 0)');
    const { left, right, bottom } = boxOf(line);
    expect([left + 1, right, bottom]).to.eql([
      boxOf(view.cell('B2')).left,
      boxOf(view.cell('D2')).right,
      boxOf(view.cell('B2')).bottom,
    ]);
  });

  it('shows the bars, icons, colours and formats of rules', async () => {
    const view = await mountStyled(
      '',
      [
        [1, 1, -1],
        [4, 9, 2],
      ],
      (sheet) => {
        sheet.setConditionalFormat('A1:A2', { type: 'dataBar', color: 'blue', hideValue: true });
        sheet.setConditionalFormat('B1:B2', { type: 'iconSet', icons: '3Arrows' });
        const negative = { type: 'compare', operator: '<', value: 0 };
        sheet.setConditionalFormat('C1:C2', { ...negative, style: { color: 'red' }, format: '0.00' });
      },
    );
    const [short, long] = view.all('.data-bar').map((bar) => boxOf(bar).width);
    expect(long / short).to.be.closeTo(4, 0.4);
    expect(view.all('[role=img]').map((icon) => icon.ariaLabel)).to.eql(['Icon 1 of 3', 'Icon 3 of 3']);
    expect(view.shown('A2 C1 C2')).to.eql(['', '-1.00', '2']);
    expect(view.cell('A2').title).to.equal('4');
    expect(getComputedStyle(view.cell('C1')).color).to.equal('rgb(255, 0, 0)');
  });

  it('is readable in dark mode in any colours, and in light mode on any fill', async () => {
    const colors = [null, 'black', 'navy', 'red', 'gray', '#ddebf7', 'yellow', 'white'];
    const view = await mountStyled(
      'columns="8"',
      colors.map(() => colors.map(() => 'x')),
      (sheet) =>
        colors.forEach((color, row) =>
          colors.forEach((fill, column) =>
            sheet.setStyle({ row, column }, color === fill ? null : { color, fill }),
          ),
        ),
    );
    for (const cell of view.all('[aria-rowindex="2"] [part~=text]'))
      expect(contrastIn(cell)).to.be.above(4.5);
    view.element.style.colorScheme = 'dark';
    for (const cell of view.all('[part~=text]'))
      expect(contrastIn(cell), cell.dataset.address).to.be.above(4.5);
  });

  itInChromium('gives way to forced colours', async () => {
    const emulate = (value) =>
      devtools('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value }] });
    const view = await mountStyled('', [['x', 'x']], (sheet) =>
      sheet.setStyle('A1', { color: 'red', fill: 'lime' }),
    );
    await emulate('active');
    try {
      expect(getComputedStyle(view.cell('A1')).color).to.equal(getComputedStyle(view.cell('B1')).color);
      expect(contrastIn(view.cell('A1'))).to.be.above(15);
    } finally {
      await emulate('');
    }
  });
});

describe('a long text', () => {
  it('runs away from the side that it keeps to, and never loses its start', async () => {
    const rows = [
      [null, null, LONG],
      [null, null, LONG],
      [null, 1, LONG],
    ];
    const view = await mountStyled('', rows, (sheet) => {
      sheet.setStyle('C1:C3', { align: 'right' });
      sheet.setStyle('C2', { align: 'center' });
    });
    const middleOf = ({ left, right }) => (left + right) / 2;
    expect(textBoxOf(view.cell('C1')).right).to.be.closeTo(boxOf(view.cell('C1')).right - 7, 2);
    expect(middleOf(textBoxOf(view.cell('C2')))).to.be.closeTo(middleOf(boxOf(view.cell('C2'))), 2);
    expect(textBoxOf(view.cell('C3')).left).to.be.above(boxOf(view.cell('C3')).left);
  });

  it('is centred across the cells that are marked for it', async () => {
    const view = await mountStyled('', [['x']], (sheet) => sheet.setStyle('A1:C1', { align: 'across' }));
    const { left, right } = boxOf(view.cell('B1'));
    expect(textBoxOf(view.cell('A1')).left).to.be.closeTo((left + right) / 2, 8);
  });
});

describe("a sheet's own settings", () => {
  it('turn the grid lines off, and give the font and sizes', async () => {
    const view = await mount('', [[1]]);
    giveSettings(view.element, { gridlines: false, fontSize: 9, rowHeight: 12, columnWidth: 5 });
    await frames();
    const { borderBottomColor, fontSize, height } = getComputedStyle(view.cell('A1'));
    expect([borderBottomColor, fontSize, height]).to.eql(['rgba(0, 0, 0, 0)', '12px', '16px']);
    expect(boxOf(view.cell('A1')).width).to.be.below(60);
  });
});
