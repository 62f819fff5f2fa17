// What the demo's pages share: the navigation, the copy buttons and a short way to find an element.
const PAGES = {
  'index.html': 'number-sheet',
  'loan.html': 'Loan',
  'budget.html': 'Budget',
  'order.html': 'Order form',
  'calculator.html': 'Calculator',
  'records.html': 'Records',
  'million.html': 'A million rows',
  'files.html': 'Files',
  'theming.html': 'Theming',
  'formats.html': 'Formats',
};

export const byId = (id) => document.getElementById(id);

export const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

for (const [href, textContent] of Object.entries(PAGES)) {
  const link = create('a', { href, textContent });
  if (link.pathname === location.pathname) link.ariaCurrent = 'page';
  document.querySelector('nav').append(link);
}

for (const button of document.querySelectorAll('[data-copy]')) {
  button.addEventListener('click', async () => {
    await navigator.clipboard.writeText(byId(button.dataset.copy).textContent);
    button.textContent = 'Copied';
    setTimeout(() => (button.textContent = 'Copy'), 1500);
  });
}
