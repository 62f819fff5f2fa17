import { fillFromDocument } from '../sheet/document/load-document.js';
import { readCsv } from './csv/read-csv.js';
import { decodeText } from './decode-text.js';
import type { ParsedFile } from './parsed-file.js';
import { runInSlices, type SliceOptions } from './slices.js';

export interface TextFileOptions extends SliceOptions {
  locale: string;
  /** Only a hint: the content decides. */
  name?: string;
  /** The `Content-Type` that a server gave. */
  type?: string;
}

const JSON_OBJECT = /^\s*{\s*["}]/;
const PAGE_OPENING = /^\s*<(!doctype|\?xml|(html|head|body|meta|script|title|table|form)[\s>])/i;
const LEADING_COMMENTS = /^(\s*<!--[^]*?-->)+/;

/** Servers often answer a wrong URL with a web page, and some programs save HTML under a spreadsheet's name. */
function isPage(text: string, type: string): boolean {
  // Some servers call everything HTML, so the type alone says too little.
  return PAGE_OPENING.test(text.replace(LEADING_COMMENTS, '')) || (/html/i.test(type) && /^\s*</.test(text));
}

/** Reads a JSON document, CSV or TSV while the page stays responsive. Touches no sheet. */
export async function readTextFile(bytes: Uint8Array, options: TextFileOptions): Promise<ParsedFile> {
  const { name = '', type = '', locale } = options;
  const warnings: string[] = [];
  const charset = /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(type)?.[1];
  const text = decodeText(bytes, warnings, { charset, locale });
  if (isPage(text, type)) throw new Error('This is an HTML or XML page, not CSV, JSON or xlsx.');
  if (JSON_OBJECT.test(text) || /\.json$/i.test(name)) {
    return {
      warnings,
      write: (sheet) => sheet.load(text),
      fill: (model) => fillFromDocument(model.workbook, text, model.id),
    };
  }
  const isTabbed = /^text\/tab-separated-values/i.test(type) || (/\.tsv$/i.test(name) && text.includes('\t'));
  return runInSlices(readCsv(text, { delimiter: isTabbed ? '\t' : undefined }, locale, warnings), options);
}
