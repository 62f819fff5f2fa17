import { byId, create } from '../page.js';

const { importCsv, importXlsx, exportCsv, exportXlsx } = window.NumberSheet;
const element = byId('sheet');

async function read(file) {
  if (/\.json$/i.test(file.name)) return element.sheet.load(await file.text());
  const bytes = new Uint8Array(await file.arrayBuffer());
  return /\.xlsx$/i.test(file.name) ? importXlsx(element.workbook, bytes) : importCsv(element.sheet, bytes);
}

async function open(file) {
  const outcome = byId('outcome');
  try {
    const { warnings = [] } = (await read(file)) ?? {};
    outcome.className = 'quiet';
    outcome.textContent = [`Opened ${file.name}.`, ...warnings].join(' ');
  } catch (error) {
    outcome.className = 'problem';
    outcome.textContent = `Could not open ${file.name}: ${error.message}`;
  }
}

byId('file').addEventListener('change', ({ target: { files } }) => files.length && open(files[0]));

for (const button of document.querySelectorAll('[data-sample]')) {
  button.addEventListener('click', async () => {
    const response = await fetch(`samples/${button.dataset.sample}`);
    open(new File([await response.blob()], button.dataset.sample));
  });
}

const WRITERS = {
  // Excel reads CSV as UTF-8 only after a byte order mark.
  csv: () => `\ufeff${exportCsv(element.sheet)}`,
  xlsx: () => exportXlsx(element.workbook),
  json: () => element.value,
};

for (const button of document.querySelectorAll('[data-type]')) {
  button.addEventListener('click', async () => {
    const { type } = button.dataset;
    const href = URL.createObjectURL(new Blob([await WRITERS[type]()]));
    create('a', { href, download: `sheet.${type}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}
