import { expect } from '@open-wc/testing';
import { mount } from '../support/user.js';

describe('the column-titles attribute', () => {
  const headers = (view) =>
    view
      .all('[role=columnheader]')
      .slice(1)
      .map(({ textContent }) => textContent);

  it('names columns, leaves the others their letters, and is no part of the document', async () => {
    const view = await mount(`column-titles='Item, ,"Price, ""net""", Total'`);
    view.element.value = '{"version":1,"cells":{"A1":[1]}}';
    await view.element.updateComplete;
    expect(headers(view)).to.eql(['Item', 'B', 'Price, "net"', 'Total', 'E']);
    expect(view.sheet.toJSON().version).to.equal(1);
    view.element.columnTitles = '';
    await view.element.updateComplete;
    expect(headers(view)).to.eql(['A', 'B', 'C', 'D', 'E']);
  });
});
