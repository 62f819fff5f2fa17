import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { frames } from '../support/user.js';
import { mountStyled } from './looks.js';

const ROWS = Array.from({ length: 120 }, (_, row) => [
  row / 7,
  row % 9 ? 'short' : 'a remark that is long enough to wrap or to run on',
  null,
  `=A${row + 1}*3`,
]);

function style(sheet) {
  const line = { style: 'thin', color: 'gray' };
  sheet.setStyle('A5:D40', { borders: { top: line, left: line } });
  sheet.setStyle('B30:B90', { wrap: true });
  sheet.merge('C8:C14');
  sheet.merge('E20:F45');
  sheet.setHidden('50:52', true);
}

/** All that is painted, whatever order the attributes and declarations were written in. */
const picture = (view) =>
  view
    .all('#rows *, #borders *')
    .map((element) => [
      element.textContent,
      ...[...element.attributes]
        .flatMap(({ name, value }) => (name === 'style' ? [] : `${name}=${value}`))
        .sort(),
      ...[...element.style].map((name) => `${name}:${element.style.getPropertyValue(name)}`).sort(),
    ]);

describe('painting after a scroll', () => {
  const mountSheet = () =>
    mountStyled('rows="120" columns="14" frozen-rows="1" style="width: 600px; height: 400px"', ROWS, style);

  it('gives what a whole repaint gives, wherever the steps lead', async () => {
    const view = await mountSheet();
    await view.click('B3');
    const step = fc.record({
      top: fc.oneof(fc.integer({ min: -90, max: 130 }), fc.constantFrom(-400, 400)),
      left: fc.constantFrom(0, 0, 0, 0, -60, 45),
    });
    for (const distance of fc.sample(step, { seed: 1, numRuns: 40 })) {
      view.part('grid').scrollBy(distance);
      await frames();
      const scrolled = picture(view);
      view.element.requestUpdate();
      await view.element.updateComplete;
      expect(scrolled).to.eql(picture(view));
    }
  });

  it('shows a change that comes along with the scroll', async () => {
    const view = await mountSheet();
    const grid = view.part('grid');
    grid.scrollTop = 30;
    grid.dispatchEvent(new Event('scroll'));
    view.sheet.set('A6', 42);
    await view.element.updateComplete;
    expect(view.shown('A6 D6')).to.eql(['42', '126']);
  });
});
