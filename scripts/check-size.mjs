// Prints the gzipped sizes of the build and what the scripts are made of. Fails if a size is past its limit.
import { build, transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import configurations from '../rollup.config.mjs';
import { packageFolderOf } from './build/licence-notices.mjs';

const gzipped = (code) => gzipSync(code).length;
const bytes = (count) => count.toLocaleString('en-US').padStart(9);

/** What a user's bundler makes of some code that imports the package. */
async function bundled(contents) {
  const stdin = { contents, resolveDir: '.' };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return outputFiles[0].text;
}

/** A dependency's name, or a folder of the source. */
function groupOf(id) {
  const folder = packageFolderOf(id);
  if (folder) return JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).name;
  return id.startsWith('\0') ? 'src' : relative('.', id).split(sep).slice(0, -1).slice(0, 3).join('/');
}

/** Each group's share of the script, in proportion to what the group weighs when minified and gzipped alone. */
async function breakdown(configuration) {
  const script = readFileSync(configuration.output.file, 'utf8');
  const { output } = await (await rollup({ ...configuration, onwarn() {} })).generate({ format: 'es' });
  const groups = new Map();
  for (const [id, { code }] of Object.entries(output[0].modules)) {
    if (code) groups.set(groupOf(id), `${groups.get(groupOf(id)) ?? ''}${code}\n`);
  }
  const weights = [];
  for (const [group, code] of groups) {
    // The function lets top-level names shrink, and the return keeps what only other groups use.
    const names = [...code.matchAll(/^(?:async )?(?:const|let|var|class|function\*?) ([\w$]+)/gm)];
    const wrapped = `keep(function(){${code};return[${names.map(([, name]) => name)}]})`;
    weights.push([group, gzipped((await transform(wrapped, { minify: true })).code)]);
  }
  const code = gzipped(script.slice(script.indexOf('*/') + 2));
  const scale = code / weights.reduce((sum, [, weight]) => sum + weight, 0);
  return [
    ...weights.map(([group, weight]) => [group, Math.round(weight * scale)]),
    ['licence notices', gzipped(script) - code],
  ].sort(([, one], [, other]) => other - one);
}

const SIZES = [
  ['dist/number-sheet.js', readFileSync('dist/number-sheet.js'), 320_000],
  ['dist/number-sheet-functions.js', readFileSync('dist/number-sheet-functions.js'), 80_000],
  ['dist/number-sheet-xlsx.js', readFileSync('dist/number-sheet-xlsx.js'), 50_000],
  ['fitNumber alone', await bundled("export { fitNumber } from 'number-sheet/format'"), 1_500],
  ['number-sheet/format', await bundled("export * from 'number-sheet/format'"), 9_000],
  ['number-sheet/core', await bundled("export * from 'number-sheet/core'")],
];

for (const configuration of configurations.filter(({ output }) => output.file)) {
  console.log(`Shares of ${configuration.output.file}, estimated:`);
  for (const [group, share] of await breakdown(configuration)) console.log(`${bytes(share)}  ${group}`);
  console.log();
}

console.log('Bytes, minified and gzipped:');
for (const [name, code, limit] of SIZES) {
  const size = gzipped(code);
  const verdict = limit ? ` (${size > limit ? 'PAST' : 'within'} the limit of ${bytes(limit).trim()})` : '';
  console.log(`${bytes(size)}  ${name}${verdict}`);
  if (size > limit) process.exitCode = 1;
}
