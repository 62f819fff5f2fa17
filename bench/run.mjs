// Measures number-sheet beside its peers. Arguments pick suites, and workloads within them, by name.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import esbuild from 'rollup-plugin-esbuild';

const SUITES = ['engine', 'scaling', 'widget', 'arithmetic', 'filter', 'formatters', 'limits'];
const words = process.argv.slice(2);
const chosen = SUITES.filter((suite) => words.includes(suite));
const names = words.filter((word) => !SUITES.includes(word));
const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

if (!existsSync(folder('node_modules')))
  execSync('npm ci --no-audit --no-fund', { cwd: folder('.'), stdio: 'inherit' });

// The sort has no public entry, so the Node suites run on a bundle of the source that includes it.
const bundle = await rollup({
  // Sheet and Workbook name each other, which is harmless.
  onwarn: (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning),
  input: folder('ours.mjs'),
  external: (id, importer) => Boolean(importer) && /^[^./]/.test(id),
  plugins: [esbuild({ target: 'es2022' })],
});
await bundle.write({ file: folder('dist/ours.mjs') });

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
for (const suite of chosen.length ? chosen : SUITES) {
  const { run } = await import(`./${suite}.mjs`);
  console.log(`\n## ${suite}\n`);
  await run((name) => names.length === 0 || names.includes(name));
}
