import { expect } from '@open-wc/testing';
import {
  devtools,
  enter,
  frames,
  itInChromium,
  mount,
  mouse,
  pointOf,
  press,
  type,
  until,
} from '../support/user.js';

const options = (view) =>
  view.all('#note:popover-open [role=option]').map(({ textContent }) => textContent.trim());

async function mountList(rule, rows) {
  const view = await mount('', rows);
  view.sheet.setValidation('A1:A4', { type: 'list', ...rule });
  await view.go('A1');
  return view;
}

describe('a list', () => {
  const FRUIT = { values: ['Apple', 'Pear', 'Plum', 'Grape'] };

  it('filters as one types, and Enter and Tab take the choice and move on', async () => {
    const view = await mountList(FRUIT);
    await type('pe');
    expect(options(view)).to.eql(['Pear', 'Grape']);
    await type('\napple\npl');
    await press('Tab');
    expect([...view.inputs('A1 A2 A3'), view.active]).to.eql(['Pear', 'Apple', 'Plum', 'B3']);
  });

  it('opens by Alt+Down on the present choice, which screen readers are told of, and closes by Escape', async () => {
    const view = await mountList(FRUIT, [['Pear']]);
    await press('Alt+ArrowDown', 'ArrowDown');
    expect(options(view)).to.eql(FRUIT.values);
    expect(
      view.find(`#${view.find('#field').getAttribute('aria-activedescendant')}`).textContent.trim(),
    ).to.equal('Plum');
    await press('Escape');
    expect([view.isEditing, ...view.inputs('A1')]).to.eql([false, 'Pear']);
    await press('Alt+ArrowDown', 'ArrowUp', 'Enter');
    expect(view.inputs('A1')).to.eql(['Apple']);
  });

  it('works by mouse', async () => {
    const view = await mountList(FRUIT);
    await mouse.click(view.cell('A3').querySelector('button'));
    await mouse.click(view.all('[role=option]')[3]);
    expect([...view.shown('A3'), view.active, view.isEditing]).to.eql(['Grape', 'A3', false]);
  });

  itInChromium('works by touch, without the on-screen keyboard', async () => {
    const view = await mountList(FRUIT);
    const tap = async (target) => {
      await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [pointOf(target)] });
      await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await tap(view.cell('A3').querySelector('button'));
    await until(() => options(view).length);
    expect(view.root.activeElement.id).to.equal('grid');
    await tap(view.all('[role=option]')[1]);
    await until(() => !view.isEditing);
    expect(view.inputs('A3')).to.eql(['Pear']);
  });

  it('never completes digits, nor what a lenient list would take', async () => {
    const view = await mountList({ values: [10, 15, '007'] });
    view.sheet.setValidation('A3', { type: 'list', ...FRUIT, strict: false });
    await type('1');
    await press('Tab');
    expect([view.isEditing, view.status]).to.eql([true, 'A1: Choose a value from the list.']);
    await enter('5', '007', 'Pea');
    expect(view.sheet.getValues('A1:A3').flat()).to.eql([15, '007', 'Pea']);
  });

  it('follows INDIRECT, and lists each choice once', async () => {
    const view = await mountList({ formula: '=INDIRECT(B1)' }, [
      [null, 'C:C', 'a', 'x'],
      [null, 'Other', 'A', 'y'],
      [null, null, 'b'],
    ]);
    view.sheet.workbook.defineName('Other', '=Sheet1!$D$1:$D$9');
    await press('Alt+ArrowDown');
    expect(options(view)).to.eql(['a', 'b']);
    await press('Escape', 'ArrowDown', 'Alt+ArrowDown');
    expect(options(view)).to.eql(['x', 'y']);
  });

  it('enters the very value of a date, a percentage, a rounded number and a text like a formula', async () => {
    const sources = ['3/4/2024', 0.05, '=1/3', { text: '-A1' }];
    const view = await mountList(
      { formula: '=$C$1:$C$4' },
      sources.map((source) => [null, null, source]),
    );
    view.sheet.setFormat('A2', '0%');
    view.sheet.setFormat('C3', '0.0');
    await frames();
    for (const place of sources.keys())
      await press('Alt+ArrowDown', ...Array(place).fill('ArrowDown'), 'Enter');
    expect(view.sheet.getValues('A1:A4')).to.eql(view.sheet.getValues('C1:C4'));
    expect(view.shown('A1')).to.eql(view.shown('C1'));
  });
});
