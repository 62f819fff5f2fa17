import { expect } from '@open-wc/testing';
import {
  enter,
  frames,
  mount,
  mountAll,
  mouse,
  press,
  type,
  until,
  writeClipboard,
} from '../support/user.js';

const FORM = [
  ['Item', 'Count'],
  ['b', 2, '=B2*2'],
  ['a', 1, '=B3*2'],
];

const LOCKS = {
  editable: (view) => (view.element.editable = 'B2:B3 D5'),
  protection({ sheet }) {
    for (const range of ['B2:B3', 'D5']) sheet.setStyle(range, { locked: false });
    sheet.protected = true;
  },
};

async function paste(view, range, text) {
  await writeClipboard({ text });
  await view.go(range);
  await press('Ctrl+v');
}

/** Each would change a locked cell. */
const ROUTES = {
  typing: (view) => view.go('A2').then(() => enter('x')),
  F2: (view) => view.go('A2').then(() => press('F2')),
  'a double click': (view) => view.click('A2', { count: 2 }),
  'Ctrl+Enter': (view) =>
    view
      .go('B2:C2')
      .then(() => type('5'))
      .then(() => press('Ctrl+Enter')),
  Delete: (view) => view.go('A2:B2').then(() => press('Delete')),
  paste: (view) => paste(view, 'B3', '7\n8'),
  'a move that a locked formula would follow': async (view) => {
    await view.go('B2');
    await press('Ctrl+x');
    await view.go('D5');
    await press('Ctrl+v');
  },
  fill: (view) => view.go('B3:B4').then(() => press('Ctrl+d')),
  sort: (view) => view.menu('B2', 'Sort ascending'),
  format: (view) =>
    view
      .go('B2:C2')
      .then(() => view.menu('C2', 'Number format'))
      .then(() => enter('0.0')),
  "undoing the page's edit": (view) => view.go('B2').then(() => press('Ctrl+z')),
  async drop(view) {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['1,2'], 'other.csv'));
    view.cell('A1').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    await until(() => /editable/.test(view.status));
  },
};

for (const [name, lock] of Object.entries(LOCKS)) {
  describe(`locks by ${name}`, () => {
    async function start() {
      const view = await mount('', FORM);
      lock(view);
      await view.element.updateComplete;
      return view;
    }

    for (const [route, act] of Object.entries(ROUTES)) {
      it(`refuse ${route}, whole and with a reason`, async () => {
        const view = await start();
        const { value } = view.element;
        const proposals = view.record('before-cell-change');
        await act(view);
        expect([view.element.value, proposals]).to.eql([value, []]);
        expect(view.status).to.match(/is locked|editable cells/);
        expect(view.isEditing).to.equal(route === 'Ctrl+Enter');
      });
    }

    it('keep the bar from editing a locked cell, and offer no insert or delete', async () => {
      const view = await start();
      await view.click('A2');
      await mouse.click(view.part('formula-input'));
      await enter('x');
      await view.click('B2', { button: 'right' });
      expect(view.inputs('A2')).to.eql(['b']);
      expect(view.menuLabels.filter((label) => /Insert|Delete/.test(label))).to.eql([]);
    });

    it('let Tab and Enter go from one editable cell to the next, and the user undo their own work', async () => {
      const view = await start();
      await view.click('A1');
      await press('Tab');
      await enter('10', '20', '30');
      expect(view.shown('C2 C3 D5')).to.eql(['20', '40', '30']);
      await press('Shift+Tab');
      expect(view.active).to.equal('B3');
      await press('Ctrl+z');
      expect(view.all('[part~=editable]').map(({ dataset }) => dataset.address)).to.eql(['B2', 'B3', 'D5']);
      expect([view.cell('A2').ariaReadOnly, ...view.inputs('D5')]).to.eql(['true', '']);
    });

    it('leave a cell editable after a locked one is pasted into it', async () => {
      const view = await start();
      await view.go('A2');
      await press('Ctrl+c', 'ArrowRight', 'Ctrl+v');
      expect(view.inputs('B2')).to.eql(['b']);
      await enter('3');
      expect(view.inputs('B2')).to.eql(['3']);
    });

    it('do not bind the page', async () => {
      const view = await start();
      view.sheet.set('A1', 'page');
      expect(view.inputs('A1')).to.eql(['page']);
    });
  });
}

describe('a protected sheet among others', () => {
  async function start() {
    const view = await mount('', [[1], ['=7']]);
    const [data, report] = [view.sheet, view.element.workbook.addSheet('Report')];
    report.set('A1', '=Sheet1!A1');
    report.protected = true;
    await frames();
    return { view, data, report };
  }

  it('follows an insert on another, and its undo', async () => {
    const { view, report } = await start();
    await view.menu('A1', 'Insert row above');
    expect(report.get('A1').input).to.equal('=Sheet1!A2');
    await press('Ctrl+z');
    expect(report.get('A1').input).to.equal('=Sheet1!A1');
  });

  it('takes no formula that is moved onto one of its own', async () => {
    const { view, data, report } = await start();
    await view.go('A2');
    await press('Ctrl+x');
    await view.go('Report!A1');
    await press('Ctrl+v');
    expect([report.get('A1').input, data.get('A2').input]).to.eql(['=Sheet1!A1', '=7']);
    expect(view.status).to.include('A1 is locked');
  });
});

describe('the editable attribute', () => {
  it('speaks of the first sheet, and takes sheets and names', async () => {
    const view = await mount(`editable="A1 'My rates'!B1 Total"`);
    const { workbook } = view.element;
    const rates = workbook.addSheet('My rates');
    workbook.defineName('Total', "='My rates'!$C$1");
    view.element.sheet = rates;
    await frames();
    expect(view.all('[part~=editable]').map(({ dataset }) => dataset.address)).to.eql(['B1', 'C1']);
  });

  for (const text of ['', 'B2:']) {
    it(`unlocks nothing when it is "${text}"`, async () => {
      const view = await mount(`editable="${text}"`);
      await view.click('B2');
      await enter('x');
      expect(view.sheet.getValues()).to.eql([]);
    });
  }

  it('lets rows come and go where whole rows are editable', async () => {
    const view = await mount('editable="2:1000"', FORM);
    await view.menu('A2', 'Delete row');
    expect(view.inputs('A1 A2')).to.eql(['Item', 'a']);
  });
});

describe('controls', () => {
  it('leave the cells alone when empty, and still show a refusal and Find', async () => {
    const [view] = await mountAll('<number-sheet rows="3" controls="" editable="B1"></number-sheet>');
    const isSeen = (selector) => view.find(selector).getBoundingClientRect().height > 2;
    expect([isSeen('#bar'), isSeen('#status')]).to.eql([false, false]);
    await view.click('A1', { button: 'right' });
    await view.click('A1');
    await type('x');
    expect([view.menuLabels, isSeen('#status'), view.status]).to.eql([
      [],
      true,
      'A1 is locked, and cannot be changed.',
    ]);
    await press('Ctrl+f');
    expect([isSeen('#query'), isSeen('#name')]).to.eql([true, false]);
  });
});
