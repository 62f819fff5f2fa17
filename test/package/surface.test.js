// Whatever is listed here is kept for good. A failure means that something was exposed or removed: decide on purpose.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import ts from 'typescript';
import { expectCell, launchBrowser, openPage } from './support/browser.js';
import { writePage } from './support/bundle.js';

const names = (list) => list.match(/\S+/g)?.sort() ?? [];
const sorted = (list) => [...list].sort();

const ELEMENT_ENTRY = {
  values: 'NumberSheet',
  types: `Cell CellChange CellError ChangeDetail Input NumberSheetEventMap Proposal Ref SelectionDetail Sheet
    SheetDocument SheetErrorDetail Strings Value Workbook`,
};
const ENTRIES = {
  '.': ELEMENT_ENTRY,
  './element': ELEMENT_ENTRY,
  './core': {
    values: 'CellError Sheet Workbook exportCsv importCsv',
    types: `Border Cell CellChange ChangeDetail ConditionalFormat Criterion CsvExportOptions CsvImportOptions
      CustomFunction ErrorCode ImportResult Input Ref Rule SheetDocument SheetOptions SheetTable Style StyleChange
      TableOptions Value WorkbookName`,
  },
  './format': {
    values: 'FormatError decimalFormat fitNumber printf',
    types: 'DecimalFormatOptions FitNumberOptions PrintfOptions',
  },
  './functions': { values: '', types: '' },
  './xlsx': { values: 'exportXlsx importXlsx', types: 'ImportResult XlsxImportOptions' },
  './react': { values: 'NumberSheet', types: 'NumberSheetProps' },
};
const SCRIPTS = ['number-sheet.js', 'number-sheet-functions.js', 'number-sheet-xlsx.js'];
const FILES = `./dist/${SCRIPTS.join(' ./dist/')} ./custom-elements.json ./package.json`;
const SHEET = `batch clear constructor defineFunction deleteColumns deleteRows get getRecords getValues gridlines hidden
  insertColumns insertRows load merge name protected redo set setColumnTitle setColumnWidth setConditionalFormat
  setFilter setFormat setHidden setLink setNote setRange setRecords setRowHeight setStyle setTable setValidation
  subscribe tables toJSON undo unmerge workbook`;
const WORKBOOK = `addSheet arithmetic batch constructor defineFunction defineName iteration load moveSheet names redo
  removeSheet sheet sheets subscribe toJSON undo`;
/** What a page with no further attribute shows. */
const PLAIN_PARTS =
  'active cell error formula-bar formula-input grid header name-box number rounded selected text';
const ELEMENT = {
  attributes: `arithmetic column-titles columns controls disabled editable fixed-size frozen-columns frozen-rows label
    locale max-display-width name readonly rows spare-rows src`,
  members: `arithmetic blur checkValidity columnTitles columns controls disabled editable fixedSize focus form
    frozenColumns frozenRows label labels locale maxDisplayWidth name readonly reportValidity rows select selectedRanges
    selection setCustomValidity sheet spareRows src strings type validationMessage validity value willValidate workbook`,
  events: 'before-cell-change cell-change change selection-change sheet-error',
  cssParts: `${PLAIN_PARTS} editable invalid numeric-text selected-tab tab tabs toolbar`,
  cssProperties:
    'accent background color error-color font header-background header-color line-color radius row-height'.replace(
      /\S+/g,
      '--number-sheet-$&',
    ),
};
/** What the browser and Lit call. */
const LIFECYCLE = /Callback$|^(constructor|render|willUpdate|firstUpdated|updated)$/;

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

test('the entries of the package', () => {
  assert.deepEqual(sorted(Object.keys(exports)), sorted([...Object.keys(ENTRIES), ...names(FILES)]));
});

test('the exports of each entry, as values and as types', async () => {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(
    Object.keys(ENTRIES).map((entry) => exports[entry].types),
    options,
  );
  const checker = program.getTypeChecker();
  for (const [entry, { values, types }] of Object.entries(ENTRIES)) {
    assert.deepEqual(
      sorted(Object.keys(await import(`number-sheet${entry.slice(1)}`))),
      names(values),
      entry,
    );
    const module = checker.getSymbolAtLocation(program.getSourceFile(exports[entry].types));
    const declared = module ? checker.getExportsOfModule(module) : [];
    const namesOf = (isType) =>
      declared
        .filter(({ declarations: [node] }) => ts.isTypeOnlyImportOrExportDeclaration(node) === isType)
        .map(({ name }) => name);
    assert.deepEqual([sorted(namesOf(false)), sorted(namesOf(true))], [names(values), names(types)], entry);
  }
});

test('the members of Sheet, Workbook and CellError', async () => {
  const { CellError, Sheet, Workbook } = await import('number-sheet/core');
  assert.deepEqual(sorted(Object.getOwnPropertyNames(Sheet.prototype)), names(SHEET));
  assert.deepEqual(sorted(Object.getOwnPropertyNames(Workbook.prototype)), names(WORKBOOK));
  assert.deepEqual(Object.keys({ ...new Sheet(), ...new Workbook() }), []);
  assert.deepEqual(Object.keys(new CellError('#N/A')), ['code', 'message']);
});

test('the manifest describes the whole element and nothing else', () => {
  const [element] = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules[0].declarations;
  for (const [kind, expected] of Object.entries(ELEMENT)) {
    assert.deepEqual(sorted(element[kind].map(({ name }) => name)), names(expected), kind);
    assert.deepEqual(
      element[kind].filter(({ description }) => !description),
      [],
    );
  }
  const styles = readdirSync('dist/element', { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(`dist/element/${file}`));
  assert.deepEqual(
    sorted(new Set(styles.join().match(/--number-sheet-[\w-]+/g))),
    names(ELEMENT.cssProperties),
  );
});

test("the scripts' global, and the element in a page", async (context) => {
  const browser = await launchBrowser();
  context.after(() => browser.close());
  const body = `<script>const before = Object.keys(window);</script>
    ${SCRIPTS.map((script) => `<script src="${script}"></script>`).join('')}
    <script>const added = Object.keys(window).filter((name) => !before.includes(name));</script>
    <number-sheet><table><tr><td>=1/3<td>text<td>=1/0</table></number-sheet>`;
  const page = await openPage(
    browser,
    writePage(body, Object.fromEntries(SCRIPTS.map((script) => [script, readFileSync(`dist/${script}`)]))),
  );
  await expectCell(page, 'A1', '0.333333');
  const seen = await page.$eval('number-sheet', (element) => {
    element.select('A1:B2');
    return element.updateComplete.then(() => ({
      exports: Object.keys(window.NumberSheet),
      sheet: Object.getOwnPropertyNames(window.NumberSheet.Sheet.prototype),
      members: Object.getOwnPropertyNames(element.constructor.prototype),
      attributes: element.constructor.observedAttributes,
      parts: [...element.shadowRoot.querySelectorAll('[part]')].flatMap(({ part }) => [...part]),
    }));
  });

  const values = ['.', './core', './format', './xlsx'].map((entry) => ENTRIES[entry].values);
  assert.deepEqual(
    (await page.evaluate('added')).filter((name) => !/^(lit|reactiveElement)/.test(name)),
    ['NumberSheet'],
  );
  assert.deepEqual(sorted(seen.exports), names(values.join(' ')));
  assert.deepEqual(sorted(seen.sheet), names(SHEET));
  assert.deepEqual(sorted(seen.members.filter((name) => !LIFECYCLE.test(name))), names(ELEMENT.members));
  assert.deepEqual(sorted(seen.attributes), names(`${ELEMENT.attributes} aria-label lang`));
  assert.deepEqual(sorted(new Set(seen.parts)), names(PLAIN_PARTS));
});
