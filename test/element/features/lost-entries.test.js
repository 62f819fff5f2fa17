import { expect } from '@open-wc/testing';
import { mount, mountAll, press, type, writeClipboard } from '../support/user.js';

describe('a total takes in what enters the gap above it', () => {
  const list = () => mount('', [[1], [2], [3], [], [], ['=SUM(A1:A3)']]);

  it('by a paste', async () => {
    const view = await list();
    await writeClipboard({ text: '10\n20' });
    await view.go('A4');
    await press('Ctrl+v');
    expect(view.sheet.get('A6').value).to.equal(36);
  });

  it('by a fill', async () => {
    const view = await list();
    await view.go('A3:A5');
    await press('Ctrl+d');
    expect(view.sheet.get('A6').value).to.equal(12);
  });

  it('by Ctrl+Enter', async () => {
    const view = await list();
    await view.go('A4:A5');
    await type('5');
    await press('Ctrl+Enter');
    expect(view.sheet.get('A6').value).to.equal(16);
  });
});

it('a cut moves its cells between two elements that share a workbook', async () => {
  const [first, second] = await mountAll('<number-sheet rows="3"></number-sheet>'.repeat(2));
  second.element.workbook = first.element.workbook;
  first.sheet.setRange('A1', [[5, '=A1*2']]);
  await first.go('A1');
  await press('Ctrl+x');
  await second.go('C1');
  await press('Ctrl+v');
  expect(first.inputs('A1 B1 C1')).to.eql(['', '=C1*2', '5']);
});

it('arrows cross hidden rows of any number', async () => {
  const view = await mount();
  view.element.rows = 6000;
  for (const rows of ['2:2', '4:12', '14:5000']) view.sheet.setHidden(rows, true);
  await view.go('A1');
  const stops = [];
  for (const key of ['Down', 'Down', 'Down', 'Up', 'Up', 'Up']) {
    await press(`Arrow${key}`);
    stops.push(view.element.selection);
  }
  expect(stops).to.eql(['A3', 'A13', 'A5001', 'A13', 'A3', 'A1']);
});

it('AutoSum reaches past numbers that stayed text', async () => {
  const view = await mount('', [["'2024"], [1], ['2,5'], [3], ["'4"]]);
  await view.go('A6');
  await press('Alt+=', 'Enter');
  expect(view.inputs('A6')).to.eql(['=SUM(A2:A5)']);
});
