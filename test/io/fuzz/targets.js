// Each reader is given a mutation of something that we wrote. It must open it, or refuse it by name and change nothing.
import assert from 'node:assert/strict';
import { exportCsv, importCsv, Workbook } from '../../../src/core.js';
import { exportXlsx, importXlsx } from '../../../src/xlsx.js';
import { encode } from '../helpers.js';
import { sampleWorkbook } from '../xlsx/sample.js';
import { unzip, zip } from '../xlsx/workbook.js';
import { mutateBytes, mutateText, pick, seededRandom } from './mutations.js';

/** What the language says when the code has a fault, as against what the code says of its input. */
const ACCIDENT =
  /Cannot (read|set|destructure|convert|access)|is not (a function|iterable|defined)|call stack|Invalid (array|typed array|string|count|code point|time|regular)|out of (bounds|memory)|outside the bounds/;

/** Our refusals have at least one whole sentence, and the language's own have none. */
const SENTENCE = /\.( |$)/;

const FORMULAS = [
  '=IF(Sales!B2>=4,\'Rates & fees\'!$A$1*-2%,"a""b"&TRUE)',
  '=SUMPRODUCT(Items[Tax],{1;2;3})+SUM(Items[[#Totals],[Tax]],(B2,B3 B:B),@2:2)',
  '=LET(x,SEQUENCE(3),f,LAMBDA(a,[b],a*Rate),SUM(MAP(x,f)))+Twice(1.5e3)',
  "=XLOOKUP(\"j*\",A2:A4,B2:B4,#N/A,2)+SUM(Sales:'Rates & fees'!A1,'Rates & fees'!B1#,A1:INDEX(B:B,3))",
  '=TEXT(DATE(2024,3,4),"yyyy-mm-dd")&REPT("ab",3)&INDIRECT("B"&ROW(A2))&OFFSET(B2,1,0)',
];

const CSV = `${exportCsv(sampleWorkbook().sheet(0))}"a ""b""",1.5e3,2024-03-04 13:05,37:30,"$1,250.00",50%,'=1\r\n`;
const DOCUMENT = JSON.stringify(sampleWorkbook());
const XLSX = await exportXlsx(sampleWorkbook());
const PARTS = unzip(XLSX);
/** The parts with the most in them are chosen most often. */
const PATHS = Object.entries(PARTS).flatMap(([path, xml]) => Array(Math.ceil(xml.length / 1000)).fill(path));

/** By reader: gives a mutated input, and what hands it to a workbook. */
export const TARGETS = {
  formula(random) {
    const text = mutateText(random, pick(random, FORMULAS), [...'()[]{}"\'!:,;#@$% .-^&<=']);
    return (workbook) => workbook.sheet(0).set('M20', text);
  },
  csv(random) {
    const text = mutateText(random, CSV, [...'",;\t|\r\n=\'\ufeff']);
    const data = random(3) ? text : mutateBytes(random, encode(text));
    return (workbook) => importCsv(workbook.sheet(0), data, { formulas: true });
  },
  document(random) {
    const text = mutateText(random, DOCUMENT, [...'{}[]",:-', 'null', '[]', '{}']);
    return (workbook) => workbook.load(text);
  },
  xml(random) {
    const path = pick(random, PATHS);
    const xml = mutateText(random, PARTS[path], [...'<>"/=&;! ', '<![CDATA[', '<!--', '&#0;', '_x0000_']);
    const bytes = zip({ ...PARTS, [path]: xml }, 0);
    return (workbook) => importXlsx(workbook, bytes);
  },
  zip(random) {
    const bytes = mutateBytes(random, XLSX);
    return (workbook) => importXlsx(workbook, bytes);
  },
};

/** Whatever was opened can be shown, saved and opened again. */
async function checkOpened(workbook) {
  for (const sheet of workbook.sheets) for (const address of ['A1', 'B2', 'C5', 'M20']) sheet.get(address);
  const saved = JSON.stringify(workbook);
  const again = new Workbook();
  again.load(saved);
  assert.equal(JSON.stringify(again), saved);
  await importXlsx(again, await exportXlsx(workbook));
}

/** Gives `opened` or `refused`, and throws if the reader misbehaves. */
export async function fuzz(target, seed) {
  const open = TARGETS[target](seededRandom(seed));
  const workbook = new Workbook();
  workbook.load(DOCUMENT);
  try {
    await open(workbook);
  } catch (error) {
    if (!(error instanceof Error) || ACCIDENT.test(error.message) || !SENTENCE.test(error.message))
      throw error;
    assert.equal(JSON.stringify(workbook), DOCUMENT);
    return 'refused';
  }
  await checkOpened(workbook);
  return 'opened';
}
