import { expect } from '@open-wc/testing';
import { enter, frames, mount, mouse, press, type, writeClipboard } from '../support/user.js';

const RULE = { type: 'integer', min: 1, max: 10, message: 'One to ten.' };

/** Each would put 11 or more in B2 or B3. */
const ROUTES = {
  typing: (view) => view.go('B2').then(() => enter('11')),
  'a formula': (view) => view.go('B2').then(() => enter('=A2*100')),
  'the formula bar': (view) =>
    view
      .go('B2')
      .then(() => mouse.click(view.part('formula-input')))
      .then(() => enter('00')),
  'Ctrl+Enter': (view) =>
    view
      .go('A2:B3')
      .then(() => type('11'))
      .then(() => press('Ctrl+Enter')),
  async 'a paste'(view) {
    await writeClipboard({ text: '5\n11' });
    await view.go('B2');
    await press('Ctrl+v');
  },
  'a copy of a cell with no rule': (view) => view.go('B1').then(() => press('Ctrl+c', 'ArrowDown', 'Ctrl+v')),
  'a move': (view) => view.go('B1').then(() => press('Ctrl+x', 'ArrowDown', 'Ctrl+v')),
  'a fill': (view) => view.go('B1:B3').then(() => press('Ctrl+d')),
  async 'Replace all'(view) {
    await view.go('A1');
    await press('Ctrl+h');
    await type('2');
    await mouse.click(view.all('input').find((input) => /^Replace/.test(input.ariaLabel ?? '')));
    await type('22');
    await mouse.click(view.all('button').find((button) => /all/i.test(button.textContent)));
  },
};

async function mountRuled(rule = RULE, attributes = '') {
  const view = await mount(attributes, [
    ['x', 50],
    [2, 2],
    [3, 3],
  ]);
  view.sheet.setValidation('B2:B3', rule);
  await frames();
  return view;
}

describe('a rule', () => {
  for (const [name, route] of Object.entries(ROUTES)) {
    it(`refuses ${name} whole`, async () => {
      const view = await mountRuled();
      const before = view.element.value;
      const errors = view.record('sheet-error');
      await route(view);
      expect(errors.map(({ message }) => message).join()).to.match(/^B[23]: One to ten\.$/);
      expect(view.element.value).to.equal(before);
    });
  }

  it('keeps a refused entry in the editor, with the message beside it', async () => {
    const view = await mountRuled({ type: 'integer', min: 1, max: 10 });
    await view.go('B2');
    await enter('70');
    expect([view.isEditing, view.bar]).to.eql([true, '70']);
    expect(view.note).to.equal('B2: Enter a whole number from 1 to 10.');
    await press('Backspace', 'Enter');
    expect([view.active, ...view.inputs('B2')]).to.eql(['B3', '7']);
  });

  it("marks what the page or a lenient rule lets in, and lets the user's other work go on", async () => {
    const view = await mountRuled();
    view.sheet.set('B2', 99);
    view.sheet.setValidation('B3', { ...RULE, strict: false });
    await view.go('B3');
    await enter('77');
    expect(view.all('[part~=invalid][aria-invalid=true]').map(({ textContent }) => textContent)).to.eql([
      '99',
      '77',
    ]);
    await view.go('B2');
    expect(view.note).to.equal('One to ten.');
    await view.menu('A2', 'Insert');
    expect(view.sheet.get('B3').value).to.equal(99);
  });

  it('lets a required cell be emptied, which makes the element invalid', async () => {
    const view = await mountRuled({ ...RULE, required: true });
    await view.go('B2');
    await press('Delete');
    expect([view.inputs('B2')[0], view.element.validity.valueMissing]).to.eql(['', true]);
    expect(view.cell('B2').getAttribute('aria-required')).to.equal('true');
  });

  it('holds in the row that a table is about to gain', async () => {
    const view = await mountRuled();
    view.sheet.setTable('A1:B3', {});
    await view.go('B4');
    await enter('11');
    expect([view.isEditing, ...view.inputs('B4')]).to.eql([true, '']);
  });
});

describe('a checkbox', () => {
  it('toggles by click and by Space, and all that are selected together', async () => {
    const view = await mount();
    view.sheet.setValidation('A1:A3', { type: 'checkbox' });
    const changes = view.record('change');
    await frames();
    await view.click('A2');
    expect(view.sheet.getValues('A1:A3').flat()).to.eql([null, true, null]);
    expect(view.cell('A2').querySelector('input').checked).to.equal(true);
    await press('Space');
    expect([view.sheet.get('A2').value, view.isEditing, changes.length]).to.eql([false, false, 2]);
    await view.go('A1:B3');
    await press('Space');
    expect(view.sheet.getValues('A1:B3').flat()).to.eql([true, null, true, null, true, null]);
  });

  it('stays as it is when it is locked, calculated, or the page says no', async () => {
    const view = await mount('editable="A2:A3"', [[false], ['=1=2'], [false]]);
    view.sheet.setValidation('A1:A3', { type: 'checkbox' });
    view.element.addEventListener('before-cell-change', (event) => event.preventDefault());
    await frames();
    for (const address of ['A1', 'A2', 'A3']) await view.click(address);
    expect(view.inputs('A1 A2 A3')).to.eql(['FALSE', '=1=2', 'FALSE']);
    expect(view.all('.tick:checked')).to.eql([]);
  });
});

describe('the validation dialog', () => {
  const rules = (view) => view.sheet.toJSON().validations;

  it('sets a list, shows it again and removes it', async () => {
    const view = await mount('controls="toolbar" style="width: 760px"');
    await view.go('A1:A3');
    await mouse.click(view.find('#tool-validation'));
    await press('Tab');
    await type('Red\n007\n5');
    await mouse.click(view.find('#validation .primary'));
    expect(rules(view)).to.eql([{ ranges: 'A1:A3', rule: { type: 'list', values: ['Red', '007', 5] } }]);
    await mouse.click(view.find('#tool-validation'));
    await mouse.click(view.find('#validation .primary'));
    expect(rules(view)[0].rule.values).to.eql(['Red', '007', 5]);
    await mouse.click(view.find('#tool-validation'));
    await mouse.click(view.find('#validation > button'));
    expect(rules(view)).to.equal(undefined);
  });

  it('says what is wrong with a bound', async () => {
    const view = await mount('controls="toolbar" style="width: 760px" locale="de"');
    view.sheet.setValidation('A1', { type: 'number' });
    await view.go('A1');
    await mouse.click(view.find('#tool-validation'));
    await press('Tab');
    await enter('x');
    expect(view.find('#validation .problem').textContent).to.match(/"x" is not a number/);
    await press('Backspace');
    await enter('1,5');
    expect(rules(view)[0].rule).to.eql({ type: 'number', min: 1.5 });
  });
});
