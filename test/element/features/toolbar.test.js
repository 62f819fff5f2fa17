import { expect } from '@open-wc/testing';
import { frames, mount, mouse, press, type, until } from '../support/user.js';

const TOOLBAR = 'controls="toolbar formula-bar headers status menu"';

async function use(view, ...tools) {
  for (const id of tools) await mouse.click(view.find(`#tool-${id}`));
  await frames();
}

const clickButton = (view, text) =>
  mouse.click(
    view
      .all(':popover-open button')
      .find((button) => (button.ariaLabel ?? button.textContent).trim().startsWith(text)),
  );

const styleOf = (view, address) => view.sheet.get(address).style;

describe('the toolbar', () => {
  it('is absent by default, and so are its keys and menu items', async () => {
    const view = await mount('', [[1]]);
    await view.go('A1');
    await press('Ctrl+b');
    await mouse.click(view.header('2'), { button: 'right' });
    await until(() => view.menuLabels.length);
    expect([view.part('toolbar'), styleOf(view, 'A1')]).to.eql([null, undefined]);
    expect(view.menuLabels).not.to.include('Hide rows');
  });

  it('is absent from a read-only sheet', async () => {
    expect((await mount(`${TOOLBAR} readonly`)).part('toolbar')).to.equal(null);
  });

  it('styles the selection by button and by key, shows what is on, and leaves the keys with the cells', async () => {
    const view = await mount(TOOLBAR, [[1, 2]]);
    await view.drag('A1', 'B1');
    await use(view, 'bold');
    await press('Ctrl+i', 'Ctrl+u');
    expect(styleOf(view, 'B1')).to.eql({ bold: true, italic: true, underline: true });
    expect(view.find('#tool-bold').ariaPressed).to.equal('true');
    await press('Ctrl+b', 'Ctrl+\\');
    expect(styleOf(view, 'A1')).to.equal(undefined);
    await use(view, 'undo');
    expect(styleOf(view, 'A1')).to.eql({ italic: true, underline: true });
  });

  it('enters an edit before it styles the cell', async () => {
    const view = await mount(TOOLBAR);
    await view.go('A1');
    await type('42');
    await use(view, 'bold');
    expect(view.sheet.get('A1')).to.deep.include({ value: 42, style: { bold: true } });
  });

  it('is one tab stop, worked by the arrows, down to a colour', async () => {
    const view = await mount(TOOLBAR);
    await view.go('A1');
    await press('Alt+F10', 'ArrowRight', 'ArrowRight', 'Enter');
    expect(view.root.activeElement.id).to.equal('tool-bold');
    await press(
      'ArrowRight',
      'ArrowRight',
      'ArrowRight',
      'Space',
      'ArrowRight',
      'ArrowDown',
      'ArrowDown',
      'Enter',
    );
    expect(styleOf(view, 'A1')).to.eql({ bold: true, color: '#dc2626' });
    expect(view.all('#toolbar [tabindex="0"]')).to.have.length(1);
  });

  it('folds where it is narrow, and unfolds by its button or when the keys reach a folded tool', async () => {
    const view = await mount(TOOLBAR);
    const height = () => view.part('toolbar').offsetHeight;
    const oneRow = height();
    view.element.style.width = '280px';
    await until(() => !view.find('#fold').hidden);
    expect(height()).to.equal(oneRow);
    await mouse.click(view.find('#fold'));
    expect(height()).to.be.above(oneRow * 1.5);
    await mouse.click(view.find('#fold'));
    await view.go('A1');
    expect(height()).to.equal(oneRow);
    await press('Alt+F10', 'End');
    expect(height()).to.be.above(oneRow * 1.5);
  });

  it('draws an outline round the selection, and takes it away from both sides', async () => {
    const view = await mount(TOOLBAR);
    const thin = { style: 'thin' };
    await view.go('B2:C3');
    await use(view, 'borders-menu');
    await clickButton(view, 'Outside');
    expect(styleOf(view, 'C2')).to.eql({ borders: { top: thin, right: thin } });
    await view.go('D2');
    await use(view, 'borders-menu');
    await clickButton(view, 'No borders');
    expect(styleOf(view, 'C2')).to.eql({ borders: { top: thin } });
  });

  it('merges and unmerges, and says why it will not lose a value', async () => {
    const view = await mount(TOOLBAR, [['a', null, 'c']]);
    const merges = () => JSON.stringify(view.sheet).includes('A1:B1');
    await view.go('A1:C1');
    await use(view, 'merge');
    expect(view.status).to.contain('both A1 and C1');
    await view.go('A1:B1');
    await use(view, 'merge');
    expect(merges()).to.equal(true);
    await use(view, 'merge');
    expect(merges()).to.equal(false);
  });

  it('hides and unhides from the menus, at the edge too, and keeps one line in view', async () => {
    const view = await mount(TOOLBAR, [[1], [2], ['=SUBTOTAL(109,A1:A2)']]);
    await view.menu(view.header('1'), 'Hide rows');
    expect(view.sheet.get('A3').value).to.equal(2);
    await view.menu(view.header('2'), 'Unhide rows');
    expect(view.sheet.get('A3').value).to.equal(3);
    await view.go('A:E');
    await view.menu(view.header('B'), 'Hide columns');
    expect(view.status).to.contain('must stay in view');
  });

  it("adds a conditional format, reading its value in the sheet's locale, and removes it", async () => {
    const view = await mount(`${TOOLBAR} locale="de-DE"`, [[1], [2]]);
    await view.go('A1:A2');
    await use(view, 'conditional-format');
    await press('Tab', 'Enter');
    expect(view.find('#conditional-format output').textContent).to.contain('Fill in');
    await type('1,5\n');
    expect(JSON.stringify(view.sheet)).to.contain(
      '"ranges":"A1:A2","rule":{"type":"compare","operator":">","value":1.5',
    );
    await use(view, 'conditional-format');
    await clickButton(view, 'Remove the rule');
    expect(view.sheet.toJSON().version).to.equal(1);
  });

  it('is bound by locks and by the page', async () => {
    const view = await mount(`${TOOLBAR} editable="B2"`, [[1]]);
    await view.go('A1');
    await press('Ctrl+b');
    view.element.removeAttribute('editable');
    view.element.addEventListener('before-cell-change', (event) => event.preventDefault());
    await press('Ctrl+i');
    expect(styleOf(view, 'A1')).to.equal(undefined);
  });

  for (const tool of ['bold', 'fill-color', 'align-menu', 'conditional-format']) {
    it(`passes axe after ${tool}`, async () => {
      const view = await mount(TOOLBAR, [[1]]);
      await use(view, tool);
      await expect(view.element).to.be.accessible();
    });
  }
});
