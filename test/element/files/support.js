import { expect, oneEvent } from '@open-wc/testing';
import { echo, frames, until } from '../support/user.js';

const isIdle = (view) => view.part('grid').getAttribute('aria-busy') === 'false';

export async function loaded(view) {
  await view.element.updateComplete;
  await until(() => isIdle(view));
}

/** A URL that answers only when `release` is called; that resolves once the answer has had its chance to land. */
export function heldBack(parameters) {
  const gate = crypto.randomUUID();
  const url = echo({ ...parameters, gate }, '/slow.csv');
  const release = async () => {
    await fetch(`/open?gate=${gate}`);
    await (await fetch(url)).text();
    await frames();
  };
  return { url, release };
}

export function transferOf(name, content) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([content], name));
  return transfer;
}

export function drop(view, name, content) {
  const event = new DragEvent('drop', { bubbles: true, composed: true, cancelable: true });
  Object.defineProperty(event, 'dataTransfer', { value: transferOf(name, content) });
  view.cell('A1').dispatchEvent(event);
  expect(event.defaultPrevented).to.equal(true);
  return loaded(view);
}

/** The file that a menu item hands to the browser. */
export async function download(view, label) {
  const { click } = HTMLAnchorElement.prototype;
  const clicked = new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = function () {
      resolve(this);
    };
  });
  await view.menu('A1', label);
  const link = await clicked;
  HTMLAnchorElement.prototype.click = click;
  return new File([await (await fetch(link.href)).blob()], link.download);
}

export async function downloadText(view, label) {
  const file = await download(view, label);
  return [file.name, await file.text()];
}

export async function loadXlsxScript() {
  const script = Object.assign(document.createElement('script'), { src: '/dist/number-sheet-xlsx.js' });
  await oneEvent(document.head.appendChild(script), 'load');
}
