import { expect, fixture } from '@open-wc/testing';
import { Driver, enter, frames, mount, mountAll, openPage, press } from './support/user.js';

const { Sheet } = window.NumberSheet;
const SCRIPT = '<script src="/dist/number-sheet.js"></script>';

describe('initial content', () => {
  it('comes from a table, with formulas, spans and line breaks', async () => {
    const [view] = await mountAll(`<number-sheet rows="2" columns="2"><table>
      <thead><tr><th colspan="2"> A   <em>title</em> </th><th rowspan="2">one<br> two</th></tr></thead>
      <tr><td>007</td><td>=A2*2</td><td>after</td></tr>
      <tr><td></td></tr><tr><td>last</td></tr>
    </table></number-sheet>`);
    expect(view.shown('A1 B1 C1 A2 B2 D2')).to.eql(['A title', '', 'one\ntwo', '007', '14', 'after']);
    expect([view.element.rows, view.element.columns]).to.eql([4, 4]);
    expect(view.sheet.undo()).to.equal(false);
  });

  it('comes from an indented CSV script', async () => {
    const [view] = await mountAll(`<number-sheet><script type="text/csv">
      name,amount
      ,2
      "a, b",=B2/3
    </script></number-sheet>`);
    expect(view.sheet.getValues()).to.eql([
      ['name', 'amount'],
      [null, 2],
      ['a, b', 2 / 3],
    ]);
  });

  it('is there for the next script when the parser adds it after the element has connected', async () => {
    const page = await openPage(`${SCRIPT}<number-sheet><table><tr><td>1</td></tr>
      <script>window.early = document.querySelector('number-sheet').sheet.getValues()</script>
      <tr><td>=A1+1</td></tr></table></number-sheet>
      <script>window.seen = document.querySelector('number-sheet').sheet.getValues()</script>`);
    expect([page.early, page.seen]).to.eql([[[1]], [[1], [2]]]);
    expect(page.document.querySelector('number-sheet').sheet.undo()).to.equal(false);
  });

  it('never replaces what was entered', async () => {
    const view = await mount('', [['mine']]);
    view.element.innerHTML = '<table><tr><td>late</td></tr></table>';
    await frames();
    expect(view.shown('A1')).to.eql(['mine']);
  });
});

describe('properties', () => {
  it('work when they were set before the tag was defined, and the script may load twice', async () => {
    const page = await openPage(`<number-sheet></number-sheet><script>
      onerror = (message) => (window.failure = message);
      Object.assign(document.querySelector('number-sheet'), {
        rows: 3, maxDisplayWidth: 4, readonly: true, strings: { label: 'Tabelle' },
        value: '{"version":1,"cells":{"A1":["=1/3"]}}',
      })</script>${SCRIPT}${SCRIPT}`);
    await frames();
    const view = new Driver(page.document.querySelector('number-sheet'));
    expect(view.shown('A1 A3 A4')).to.eql(['0.33', '', undefined]);
    expect(view.part('grid').getAttribute('aria-label')).to.equal('Tabelle');
    expect([view.element.hasAttribute('readonly'), page.failure]).to.eql([true, undefined]);
  });

  it('have their defaults, and reflect at once', () => {
    const element = document.createElement('number-sheet');
    expect(element).to.include({
      rows: 20,
      columns: 8,
      maxDisplayWidth: 8,
      locale: 'en-US',
      selection: 'A1',
    });
    expect(element).to.include({ fixedSize: false, frozenRows: 0, name: '', form: null });
    Object.assign(element, { frozenColumns: 2, fixedSize: true, maxDisplayWidth: 'auto' });
    expect(element.cloneNode()).to.include({ frozenColumns: 2, fixedSize: true, maxDisplayWidth: 'auto' });
    Object.assign(element, { frozenColumns: undefined, fixedSize: false, maxDisplayWidth: null });
    expect(element.getAttributeNames()).to.eql([]);
  });

  for (const [attribute, text, property, fallback] of [
    ['rows', '0', 'rows', 20],
    ['rows', '1048577', 'rows', 20],
    ['columns', '2.5', 'columns', 8],
    ['max-display-width', '33', 'maxDisplayWidth', 8],
    ['frozen-rows', 'many', 'frozenRows', 0],
    ['locale', 'en_US!', 'locale', 'en'],
  ]) {
    it(`fall back with one warning for ${attribute}="${text}"`, async () => {
      const { element } = await mount();
      const { warn } = console;
      const warnings = [];
      console.warn = (message) => warnings.push(message);
      element.setAttribute(attribute, text);
      element.setAttribute(attribute, text);
      await element.updateComplete;
      console.warn = warn;
      expect(element[property]).to.equal(fallback);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`${attribute}="${text}"`);
    });
  }

  it('hide cells and delete none when the size is lowered', async () => {
    const view = await mount('', [[1], [2], [3]]);
    view.element.rows = 2;
    await view.element.updateComplete;
    expect([view.cell('A3'), view.sheet.get('A3').value]).to.eql([null, 3]);
  });

  it('give a sheet that works before the element is connected', async () => {
    const element = document.createElement('number-sheet');
    const view = new Driver(element);
    const changes = view.record('cell-change');
    element.maxDisplayWidth = 4;
    element.sheet.set('A1', 2 / 3);
    element.select('A1');
    expect([element.sheet.get('A1').display, changes.length]).to.eql(['0.67', 1]);
    await fixture(element);
    expect(new Driver(element).shown('A1')).to.eql(['0.67']);
  });

  it('take another sheet, which two elements may share', async () => {
    const [first, second] = await mountAll(
      '<number-sheet rows="2"></number-sheet><number-sheet rows="2" max-display-width="3"></number-sheet>',
    );
    const old = first.sheet;
    const changes = first.record('cell-change');
    const sheet = new Sheet({ maxDisplayWidth: 5 });
    sheet.set('A3', 1);
    first.element.sheet = second.element.sheet = sheet;
    old.set('A1', 'unheard');
    await frames();
    await first.click('A1');
    await enter('=1/3');
    expect([...first.shown('A1 A3'), ...second.shown('A1')]).to.eql(['0.333', '1', '0.3']);
    expect(changes).to.have.length(1);
    expect(() => (first.element.sheet = {})).to.throw(TypeError, 'takes a Sheet');
  });

  it('load a value, raising the size, and refuse a damaged one', async () => {
    const view = await mount();
    const errors = view.record('sheet-error');
    view.element.value = '{"version":1,"cells":{"G30":[1]}}';
    view.element.value = '{"version":99}';
    await view.go('G30');
    await press('Ctrl+Home');
    expect([view.element.rows, view.element.columns, view.sheet.get('G30').value]).to.eql([30, 7, 1]);
    expect(errors).to.eql([{ message: view.status }]);
    expect(view.status).to.include('version 99');
    expect(view.sheet.undo()).to.equal(false);
  });

  it('are all that the class adds', () => {
    const own = Object.getOwnPropertyNames(customElements.get('number-sheet').prototype);
    const lifecycle = /^(constructor|willUpdate|render|firstUpdated|updated)$|Callback$/;
    expect(own.filter((name) => !lifecycle.test(name))).to.have.members([
      ...['rows', 'columns', 'maxDisplayWidth', 'fixedSize', 'locale', 'readonly', 'disabled', 'name', 'src'],
      ...['frozenRows', 'frozenColumns', 'label', 'sheet', 'value', 'strings', 'selection', 'form'],
      ...['arithmetic', 'controls', 'editable', 'columnTitles', 'spareRows', 'workbook', 'selectedRanges'],
      ...['type', 'labels', 'validity', 'validationMessage', 'willValidate'],
      ...['checkValidity', 'reportValidity', 'setCustomValidity'],
      ...['select', 'focus', 'blur'],
    ]);
  });
});
