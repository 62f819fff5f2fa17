import { expect } from '@open-wc/testing';
import { enter, frames, mountAll, mouse, press, type, until } from '../support/user.js';

async function mountForm(attributes = '') {
  const [view] = await mountAll(
    `<form ${attributes}><number-sheet name="data" rows="8" columns="3"></number-sheet><button>Send</button></form>`,
  );
  const { form } = view.element;
  const sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(new FormData(form).get('data'));
  });
  return {
    view,
    form,
    sent,
    element: view.element,
    sheet: view.sheet,
    send: () => mouse.click(form.lastChild),
  };
}

describe('validity', () => {
  it('follows the cells and the rules at once', async () => {
    const { element, sheet, form } = await mountForm();
    sheet.setValidation('B2', { type: 'number', max: '=A1', required: true });
    expect([form.checkValidity(), element.validity.valueMissing]).to.eql([false, true]);
    expect(element.validationMessage).to.equal('B2: Fill in this cell.');
    sheet.set('B2', 5);
    expect(element.matches(':valid')).to.equal(true);
    sheet.set('A1', 4);
    expect([element.matches(':invalid'), element.validity.rangeOverflow]).to.eql([true, true]);
    element.setCustomValidity('No.');
    expect([element.validationMessage, element.validity.rangeOverflow]).to.eql(['No.', true]);
    element.setCustomValidity('');
    expect([element.checkValidity(), element.selection]).to.eql([false, 'A1']);
    sheet.undo();
    expect([element.checkValidity(), element.validationMessage]).to.eql([true, '']);
  });

  it('stops the form and goes to the cell, on whatever sheet', async () => {
    const { view, element, sheet, sent, send } = await mountForm();
    sheet.workbook.addSheet('Terms').setValidation('C6', { type: 'checkbox', required: true });
    await frames();
    await send();
    expect([sent.length, element.sheet.name, view.active]).to.eql([0, 'Terms', 'C6']);
    const [anchor, cell] = [view.find('#complaint'), view.cell('C6')].map((box) =>
      box.getBoundingClientRect(),
    );
    expect(Math.hypot(anchor.x - cell.x, anchor.y - cell.y)).to.be.below(3);
    await press('Space');
    await send();
    expect(sent.length).to.equal(1);
  });

  it('enters the edit in progress first, and holds the form back if that is refused or breaks a rule', async () => {
    const { view, form, sheet, sent, send } = await mountForm();
    sheet.setValidation('A1', { type: 'number' });
    sheet.setValidation('A2', { type: 'number', strict: false });
    await view.go('A1');
    await type('x');
    await send();
    expect([sent.length, view.isEditing, view.element.validity.badInput]).to.eql([0, true, true]);
    await press('Backspace');
    await enter('1');
    await type('y');
    form.requestSubmit();
    expect([sent.length, ...view.inputs('A1 A2')]).to.eql([0, '1', 'y']);
  });

  it('does not bind a form that is not validated', async () => {
    const { sheet, sent, send } = await mountForm('novalidate');
    sheet.setValidation('A1', { type: 'any', required: true });
    await send();
    expect(sent.length).to.equal(1);
  });

  it('finds a far cell that a change elsewhere has broken', async () => {
    const { element, sheet, form, sent } = await mountForm();
    sheet.setRange(
      'A1',
      Array.from({ length: 60_000 }, (_, row) => [row]),
    );
    sheet.set('B1', 60_000);
    sheet.setValidation('A:A', { type: 'number', max: '=$B$1' });
    sheet.set('B1', 59_998);
    await until(() => element.validationMessage.startsWith('A60000:'));
    sheet.undo();
    await until(() => element.validity.valid);
    sheet.redo();
    form.requestSubmit();
    expect(sent).to.eql([]);
  });

  it('gives the document to a listener that captures formdata', async () => {
    const { element, sheet, form } = await mountForm();
    let read;
    document.addEventListener('formdata', ({ formData }) => (read = formData.get('data')), {
      capture: true,
      once: true,
    });
    sheet.set('A1', 1);
    const data = new FormData(form);
    expect([read, data.getAll('data')]).to.eql([element.value, [element.value]]);
  });
});
