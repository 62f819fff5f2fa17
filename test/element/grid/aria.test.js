import { expect } from '@open-wc/testing';
import { mountStyled } from './looks.js';
import { frames, mount, mouse, press } from '../support/user.js';

describe('what a screen reader hears of a cell', () => {
  it('has its row and column by name, and whether it has a formula', async () => {
    const view = await mount('', [[], ['=1/3', 2]]);
    const said = (address) => {
      const cell = view.cell(address);
      return [
        cell.internals.ariaColIndexText,
        cell.internals.ariaRowIndexText,
        cell.getAttribute('aria-description'),
      ];
    };
    expect(said('A2')).to.eql(['A', '2', 'Has a formula\n0.3333333333333333']);
    expect(said('B2')).to.eql(['B', '2', null]);
  });

  for (const [direction, left, top] of [
    ['down', 0, 3000],
    ['sideways', 2000, 0],
  ]) {
    it(`is there on tabbing in, with the sheet scrolled ${direction}`, async () => {
      const view = await mount('rows="300" columns="40"', [[5]]);
      view.part('grid').scrollTo(left, top);
      await frames();
      await mouse.click(view.find('#more'));
      await press('Escape');
      view.find('#more').focus();
      await press('Tab');
      await frames();
      const named = view.root.getElementById(view.root.activeElement.getAttribute('aria-activedescendant'));
      expect([named.dataset.address, named.textContent, view.isVisible('A1')]).to.eql(['A1', '5', false]);
      expect(view.part('grid')).to.include({ scrollLeft: left, scrollTop: top });
    });
  }

  it('passes axe with merges, icons and hidden lines', async () => {
    const view = await mountStyled('', [['title'], [], [1, 2, 3]], (sheet) => {
      sheet.merge('A1:E2');
      sheet.setHidden('5:6', true);
      sheet.setConditionalFormat('A3:C3', { type: 'iconSet', icons: '3Stars' });
    });
    await expect(view.element).to.be.accessible();
  });
});
