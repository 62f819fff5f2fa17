// Scores a set of sheets against the results that Excel saved. Function names among the arguments narrow the run.
import { readFileSync } from 'node:fs';
import { parseArea, stringifyAddress } from '../../src/formula/address.js';
import { Sheet } from '../../src/sheet/sheet.js';

/** Excel stops improving these well before a double's last digit. */
const ROUGH = /^(IRR|XIRR|MIRR|RATE|.*YIELD.*|BESSEL.)$/;
const REAL = String.raw`\d*\.?\d+(?:E[-+]?\d+)?`;
const COMPLEX = new RegExp(`^(-?${REAL}(?![\\d.Eij]))?(?:([-+]?)(${REAL})?([ij]))?$`, 'i');

/** The functions that a formula calls, in the order they are written. */
export function functionsIn(formula) {
  return [...formula.replace(/"[^"]*"/g, '').matchAll(/([A-Z][\w.]*)\(/gi)].map(([, name]) =>
    name.toUpperCase(),
  );
}

function inputOf({ f, v, e }) {
  return f ?? e ?? (typeof v === 'string' ? { text: v } : v);
}

function isClose(ours, saved, name) {
  return Math.abs(ours - saved) <= Math.abs(saved) * (ROUGH.test(name) ? 1e-6 : 1e-9) + 1e-12;
}

function readComplex(text) {
  const match = typeof text === 'string' && text && COMPLEX.exec(text);
  if (!match) return undefined;
  const [, real = 0, sign, size = 1, unit] = match;
  return { real: +real, imaginary: unit ? +(sign + size) : 0, unit };
}

function complexAgrees(value, saved, name) {
  const [ours, theirs] = [value, saved].map(readComplex);
  if (!ours || !theirs || (ours.unit && theirs.unit && ours.unit !== theirs.unit)) return false;
  return isClose(ours.real, theirs.real, name) && isClose(ours.imaginary, theirs.imaginary, name);
}

function agrees(value, { v, e }, name) {
  if (e) return value?.code === e;
  if (typeof v === 'number' && typeof value === 'number') return isClose(value, v, name);
  return value === v || (/^(IM|COMPLEX)/.test(name) && complexAgrees(value, v, name));
}

function describeMiss(source, address, cell, value) {
  const ours = value?.code ? `${value.code} (${value.message})` : JSON.stringify(value);
  const workbook = source.split('/').at(-1);
  return `${workbook} ${address} ${cell.f ?? '(spilled)'}  Excel: ${cell.e ?? JSON.stringify(cell.v)}  ours: ${ours}`;
}

/** The formula that fills a spilled cell: the nearest one that is reached up and left through spilled cells. */
function anchorOf(cells, address) {
  const queue = new Set([address]);
  for (const next of queue) {
    if (cells[next]?.f) return cells[next].f;
    if (!cells[next]?.spill) continue;
    const { top, left } = parseArea(next);
    if (top) queue.add(stringifyAddress(top - 1, left));
    if (left) queue.add(stringifyAddress(top, left - 1));
  }
  return '';
}

function checkSheet({ source, cells }, nameOf, isWanted) {
  const entries = Object.entries(cells);
  const judged = entries
    .filter(([, cell]) => cell.f || cell.spill)
    .map(([address, cell]) => ({ address, cell, name: nameOf(cell.f ?? anchorOf(cells, address), !cell.f) }))
    .filter(({ name }) => name && isWanted(name));
  if (judged.length === 0) return [];
  const sheet = new Sheet();
  sheet.batch(() => {
    for (const [address, cell] of entries) if (!cell.spill) sheet.set(address, inputOf(cell));
  });
  return judged.map(({ address, cell, name }) => {
    const { value } = sheet.get(address);
    return { name, miss: agrees(value, cell, name) ? undefined : describeMiss(source, address, cell, value) };
  });
}

/** Prints the misses among the results, and returns the share that agrees. */
function report(title, results) {
  const misses = results.filter(({ miss }) => miss);
  if (misses.length) console.log(`${title}: ${results.length - misses.length} of ${results.length}`);
  for (const { miss } of misses) console.log(`  ${miss}`);
  return 1 - misses.length / results.length;
}

/** What `nameOf` gives for a result that is checked and listed, but is outside the score. */
export const UNSCORED = 'Outside the score';

/**
 * Prints the misses and the score, which is the mean over functions of the share that agrees, and returns it.
 * `nameOf(formula, isSpilled)` gives the function that a result counts under, or nothing if it is not judged.
 */
export function scoreSavedResults(title, path, nameOf) {
  const wanted = process.argv.slice(2).filter((argument) => /^[A-Z][A-Z\d.]*$/.test(argument));
  const isWanted = (name) => wanted.length === 0 || wanted.includes(name);
  const results = readFileSync(path, 'utf8')
    .split('\n')
    .filter(Boolean)
    .flatMap((line) => checkSheet(JSON.parse(line), nameOf, isWanted));
  const scored = results.filter(({ name }) => name !== UNSCORED);
  if (scored.length === 0) {
    console.log(`${title}: there is no case for ${wanted.join(', ')}.`);
    return 0;
  }

  const resultsOf = (name) => results.filter((result) => result.name === name);
  const names = [...new Set(scored.map(({ name }) => name))].sort();
  const score = names.reduce((sum, name) => sum + report(name, resultsOf(name)), 0) / names.length;
  report(UNSCORED, resultsOf(UNSCORED));
  const agreeing = scored.filter(({ miss }) => !miss).length;
  console.log(
    `${title}: ${(score * 100).toFixed(2)}% over ${names.length} functions; ${agreeing} of ${scored.length} results agree`,
  );
  return score;
}
