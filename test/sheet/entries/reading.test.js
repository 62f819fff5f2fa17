import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { importCsv } from '../../../src/io/csv/index.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { paste } from '../../io/helpers.js';
import { reopened, SEED, sheetOf } from '../helpers.js';

const MARCH_4 = 45355;
const clock = (hour, minute = 0, second = 0) => (hour * 3600 + minute * 60 + second) / 86400;
const all = (texts, value) => texts.map((text) => [text, value]);

const ROUTES = {
  typed: (text, locale) => sheetOf({ A1: text }, { locale }),
  pasted: (text, locale) => paste(new Sheet({ locale }), { text }),
  imported(text, locale) {
    const sheet = new Sheet({ locale });
    importCsv(sheet, `"${text}"\tx`);
    return sheet;
  },
};

// prettier-ignore
const VALUES = {
  'en-US': [
    ...all(['3/4/24', '4-Mar-24', 'Mar 4, 2024', 'Monday, March 4, 2024', '4th of March 2024', '04MAR2024'], MARCH_4),
    ...all(['2024.03.04', '2024-Mar-04', '2024年3月4日', '２０２４/３/４'], MARCH_4),
    ...all(['Mar 4, 2024, 1:05 PM', 'March 4, 2024 at 1:05 PM', '2024年3月4日 13時05分'], MARCH_4 + clock(13, 5)),
    ...all(['2024-03-04T15:05:09+02:00', '2024-03-04 13:05:09 UTC', '2024-03-04T08:05:09-0500'], MARCH_4 + clock(13, 5, 9)),
    ['Mon, 04 Mar 2024 13:05:09 GMT', MARCH_4 + clock(13, 5, 9)],
    ['1/1/29', 47119], ['1/1/30', 10959],
    ['37:30', clock(37, 30)], ['24:00', 1], ['-1:30', -clock(1, 30)], ['1:02.5', clock(0, 1, 2.5)],
    ['9am', clock(9)], ['9:30 p.m.', clock(21, 30)],
    ['１２３', 123], ['٣٤٥', 345], ['१२.५', 12.5], ['\u200e1,500', 1500], ['1 1/2', 1.5], ['-2 3/4', -2.75], ['1½', 1.5],
    ['USD 12.50', 12.5], ['12 EUR', 12], ['(SEK 1,200)', -1200], ['US$5', 5], ['$-', 0], [' $ -   ', 0], ['7.25-', -7.25],
  ],
  'en-GB': all(['4/3/24', '04/03/2024', '4 Mar 24'], MARCH_4),
  de: [
    ...all(['04.03.24', '4.3.24', '4. März 2024', 'Montag, 4. März 2024', '4 March 2024'], MARCH_4),
    ['14:30 Uhr', clock(14, 30)], ['12,- €', 12], ['1.234,50 EUR', 1234.5],
  ],
  'de-CH': [["CHF 1'234.50", 1234.5], ['12.–', 12]],
  'pt-BR': [['R$ 1.234,56', 1234.56], ['R$5', 5], ['4 de março de 2024', MARCH_4]],
  sv: [['1 234,50 kr', 1234.5], ['4 mars 2024', MARCH_4]],
  pl: [['12,50 zł', 12.5], ['4 marca 2024', MARCH_4]],
  ru: [['4 марта 2024 г.', MARCH_4]],
  ja: [['1,000円', 1000], ['▲500', -500], ['￥1,000', 1000], ['24/3/4', MARCH_4], ['2024年3月4日(月)', MARCH_4], ['午後1:05', clock(13, 5)]],
  ko: [['2024년 3월 4일 오후 1:05', MARCH_4 + clock(13, 5)]],
};

// prettier-ignore
const TEXTS = [
  // Genes.
  'SEPT2', 'MARCH1', 'DEC1', 'Oct-4', 'OCT4', 'MAD2', 'SOS1', '2310009E13X',
  // Versions and addresses.
  '1.2.3', 'v1.2.24', '10.0.19045', '3.14.159', '192.168.1.1', 'PHP 8', '1.0.0-rc1',
  // Phone numbers.
  '555-0100', '555-123-4567', '(555) 123-4567', '+1 555 0100', '030 123/456', '01 23 45 67 89', '０９０１２３４５６７８',
  // Identifiers.
  '978-3-16-148410-0', '123-45-6789', '12-10-15', 'INV-2024-03', '1MAR24', 'A4', 'R2D2', 'PM2', 'AM 5', '4K', '9a', 'B12',
  'B$2', '$AB1', '$A$1', '04:12.2024',
  // Ratios, scores and spans.
  '1/2', '24/7', '3-1', '4-4-2', '16:9', '1:1000', '9:00-17:00', '2024-03-04 09:00-10:00', '10 5/4',
  // Words and measures.
  'May', 'May 5', 'March 2024', 'Room 4, March 24', 'Tuesday, March 4, 2024', 'TOP 10', 'ALL 5', 'AMD 64', '5 kg', '10²', '-', '$',
];

describe('one reader serves every route', () => {
  for (const [route, sheetWith] of Object.entries(ROUTES)) {
    test(`numbers, dates and times that are ${route}`, () => {
      for (const [locale, table] of Object.entries(VALUES)) {
        for (const [text, value] of table) {
          assert.equal(sheetWith(text, locale).get('A1').value, value, `${text} in ${locale}`);
        }
      }
    });

    test(`identifiers, versions, phone numbers and words that are ${route} stay text`, () => {
      for (const locale of ['en-US', 'en-GB', 'de', 'ja']) {
        for (const text of TEXTS) assert.equal(sheetWith(text, locale).get('A1').value, text, locale);
      }
    });
  }
});

test('dates and amounts are read as Intl writes them', () => {
  const locales = 'en-US en-GB en-IN de de-CH fr es it pt-BR nl sv da fi pl cs ru tr hu ja zh ko'.split(' ');
  const styles = fc.constantFrom('short', 'medium', 'long', 'full');
  const days = fc.integer({ min: 11_000, max: 47_000 });
  const property = fc.property(
    fc.constantFrom(...locales),
    styles,
    days,
    fc.integer(),
    (locale, dateStyle, serial, cents) => {
      const date = new Date((serial - 25_569) * 86_400_000).toLocaleDateString(locale, {
        dateStyle,
        timeZone: 'UTC',
      });
      const amount = (cents / 100).toLocaleString(locale, { style: 'currency', currency: 'USD' });
      const sheet = sheetOf({ A1: date, B1: amount }, { locale });
      assert.deepEqual(sheet.getValues(), [[serial, cents / 100]]);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 400 });
});

test('text in a document stays text, also when its input is entered again', () => {
  const texts = ['37:30', 'Mar 4, 2024', 'USD 12.50', '1 1/2', "'9am"];
  const sheet = new Sheet();
  sheet.load({ version: 1, cells: { A1: texts } });
  texts.forEach((_, row) => sheet.set({ row, column: 0 }, sheet.get({ row, column: 0 }).input));
  assert.deepEqual(reopened(sheet).getValues().flat(), texts);
});

test('an amount keeps its sign of currency or percent within the width', () => {
  for (const [input, display, rounded, locale] of [
    ['$1,250.00', '$1250.00', false],
    ['12.3456789%', '12.3457%', true],
    ['$1,234,567.89', '$1234568', true],
    ['-$1,250.00', '-$1250', false],
    ['($1,250.75)', '($1251)', true],
    ['USD 12.50', 'USD 12.5', false],
    ['1.234,50 €', '1234,5 €', false, 'de'],
    ['1.234,56 €', '1234,56€', false, 'de'],
    ['1,234,567.5', '1234568', true],
  ]) {
    const cell = sheetOf({ A1: input }, { locale }).get('A1');
    assert.deepEqual([cell.display, cell.rounded], [display, rounded]);
  }
});

test('a fitted amount is within the width, and reads back as near as its digits allow', () => {
  const units = fc.constantFrom(['$', ''], ['', '%'], ['', ' €'], ['-£', '']);
  const property = fc.property(
    fc.nat(),
    units,
    fc.integer({ min: 7, max: 12 }),
    (cents, [before, after], width) => {
      const input = before + (cents / 100).toLocaleString('en-US') + after;
      const { display, value, rounded } = sheetOf({ A1: input }, { maxDisplayWidth: width }).get('A1');
      assert.ok(
        display.length <= width && display.startsWith(before) && display.endsWith(after.trim()),
        display,
      );
      const shown = sheetOf({ A1: display }).get('A1').value;
      assert.equal(rounded, shown !== value);
      assert.ok(Math.abs(shown - value) <= Math.abs(value) * 0.05);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 300 });
});

test('a date or time that does not fit takes a shorter form, never its serial', () => {
  const displays = (input, format, widths) => {
    const sheet = sheetOf({ A1: input });
    sheet.setFormat('A1', format);
    return widths.map((width) => (sheet.setColumnWidth('A', width), sheet.get('A1').display));
  };
  const forms = ['2024-03-04 13:12:00', '2024-03-04 13:12', '2024-03-04', '3/4/2024', '3/4/24', '#####'];
  const widths = [19, 16, 12, 9, 6, 5];
  assert.deepEqual(displays(45355.55, 'yyyy-mm-dd hh:mm:ss', widths), forms);
  assert.deepEqual(displays('=DATE(2024,3,4)+0.55', null, widths), forms);
  assert.deepEqual(displays('March 4, 2024 at 1:12 PM', null, widths), forms);
  assert.deepEqual(displays(1.5625, '[h]:mm:ss', [8, 5]), ['37:30:00', '37:30']);
  assert.deepEqual(displays(-0.0625, 'h:mm', [12, 5]), ['-01:30:00', '-1:30']);
});

test('format codes follow the locale', () => {
  for (const [code, value, locale, display] of [
    ['#,##0', 1234567, 'en-IN', '12,34,567'],
    ['[$-241A]mmmm', MARCH_4, 'en-US', 'mart'],
    ['[$-41A]mmmm', MARCH_4, 'en-US', 'ožujak'],
    ['[$-425]mmmm', MARCH_4, 'en-US', 'märts'],
    ['[$-zh-TW]ddd', MARCH_4, 'en-US', '週一'],
    ['[$-404]ddd', MARCH_4, 'en-US', '週一'],
    ['[$-412]AM/PM h', 0.75, 'en-US', '오후 6'],
  ]) {
    const sheet = sheetOf({ A1: value }, { locale });
    sheet.setFormat('A1', code);
    assert.equal(sheet.get('A1').display, display);
  }
});
