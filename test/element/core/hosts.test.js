import { expect, fixture } from '@open-wc/testing';
import { Driver, enter, frames, mount, mountAll, openPage, press, type } from '../support/user.js';

describe('the page around the element', () => {
  it('hears no key that the sheet has used', async () => {
    const view = await mount();
    const heard = [];
    view.element.parentElement.addEventListener(
      'keydown',
      ({ key }) => /^(Escape|x|Arrow)/.test(key) && heard.push(key),
    );
    await view.click('A1');
    await type('x');
    await press(
      'F2',
      'ArrowLeft',
      'Escape',
      'Shift+F10',
      'Escape',
      'Ctrl+f',
      'Escape',
      'Ctrl+g',
      'Escape',
      'Ctrl+c',
      'Escape',
    );
    await view.menu('A1', 'Number format');
    await press('Escape');
    expect(heard).to.eql([]);
    await press('Escape');
    expect(heard).to.eql(['Escape']);
  });

  for (const [how, make] of Object.entries({
    'moved into': async () => (await mount()).element,
    'first shown in': () => document.createElement('number-sheet'),
  })) {
    it(`may be an iframe that it is ${how}, and another after that`, async () => {
      const page = await openPage('<html lang="de">');
      const element = await make();
      page.document.body.append(element);
      await frames();
      const view = new Driver(element);
      await view.click('B2');
      await enter('1,5');
      await view.menu('B2', 'Insert row above');
      expect([view.sheet.get('B3').value, page.getComputedStyle(element).display]).to.eql([1.5, 'flex']);
      page.frameElement.before(element);
      await frames();
      expect([getComputedStyle(element).display, view.isVisible('B3')]).to.eql(['flex', true]);
    });
  }

  it("finds a native control's members", async () => {
    const [{ element }] = await mountAll('<form><label>Sheet <number-sheet></number-sheet></label></form>');
    expect([...element.form.elements].every((control) => control.checkValidity())).to.equal(true);
    expect([element.labels.length, element.willValidate, element.validity.valid]).to.eql([1, true, true]);
    element.setCustomValidity('Not yet');
    element.sheet.set('A1', 1);
    await element.updateComplete;
    expect([element.form.checkValidity(), element.validationMessage]).to.eql([false, 'Not yet']);
    element.setCustomValidity('');
    expect(element.reportValidity()).to.equal(true);
  });

  it("may subclass it, and Lit's updated() then names what changed", async () => {
    const seen = [];
    customElements.define(
      'watched-sheet',
      class extends customElements.get('number-sheet') {
        updated(changed) {
          super.updated(changed);
          seen.push([...changed]);
        }
      },
    );
    const element = await fixture('<watched-sheet></watched-sheet>');
    element.rows = 3;
    await element.updateComplete;
    expect(seen.flat()).to.deep.include(['rows', 20]);
  });
});

describe('a screen reader', () => {
  it('is told of what happens without the active cell moving', async () => {
    const view = await mount('', [[1], [2]]);
    const said = async (...keys) => press(...keys).then(() => view.find('#announcer').textContent.trim());
    await view.click('A1');
    expect(await said('Shift+ArrowDown')).to.equal('Selected A1:A2');
    expect(await said('Delete')).to.equal('Cleared A1:A2');
    expect(await said('Ctrl+z')).to.equal('Undone A1:A2');
    expect(await said('Ctrl+a')).to.equal('All cells selected');
    expect(await said('ArrowRight', '=', 'ArrowLeft')).to.equal('A1 1');
  });

  it('hears how to leave on the way in, and not after each edit', async () => {
    const view = await mount();
    await view.click('A1');
    await enter('1');
    expect(view.find('#hint').textContent).to.equal('');
    view.element.blur();
    await frames();
    expect(view.find('#hint').textContent).to.include('Escape');
  });
});

describe('WebKitGTK', () => {
  it('moves back on its Shift+Tab, which has no name', async () => {
    const view = await mount();
    await view.click('B1');
    const details = { key: 'Unidentified', code: 'Tab', shiftKey: true, bubbles: true, cancelable: true };
    view.root.activeElement.dispatchEvent(new KeyboardEvent('keydown', details));
    expect(view.element.selection).to.equal('A1');
  });
});
