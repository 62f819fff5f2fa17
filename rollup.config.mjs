import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { basename, resolve } from 'node:path';
import esbuild from 'rollup-plugin-esbuild';
import { ENTRIES, isPackage } from './scripts/build/entries.mjs';
import { licenceNotices } from './scripts/build/licence-notices.mjs';
import { minify } from './scripts/build/minify.mjs';
import { removeStale } from './scripts/build/remove-stale.mjs';

const typescript = () => esbuild({ target: 'es2022' });

/** A minified classic script with its dependencies inside. */
const script = (input, file, { plugins = [], external, output, treeshake } = {}) => ({
  input,
  external,
  treeshake,
  output: { file, format: 'iife', generatedCode: 'es2015', plugins: [minify(), licenceNotices()], ...output },
  plugins: [nodeResolve({ browser: true }), typescript(), ...plugins],
});

const minifyTemplates = minifyLiterals({
  include: 'src/element/**',
  failOnError: true,
  // A run of white space becomes one space and never none, so the script shows the same text as the modules.
  options: { minifyOptions: { conservativeCollapse: true, removeAttributeQuotes: true } },
});

const TOOLKIT = resolve('src/formula/specialist/toolkit.ts');

/** The same files as `sideEffects` in package.json. */
const TREESHAKE = {
  moduleSideEffects: (id) => /src[\\/](index|functions|xlsx|element[\\/]register)\.ts$/.test(id),
};

const scripts = [
  script('src/script.ts', 'dist/number-sheet.js', { plugins: [minifyTemplates] }),
  // It takes single names from many modules, whose own imports it has no use for.
  script('src/script-xlsx.ts', 'dist/number-sheet-xlsx.js', { treeshake: TREESHAKE }),
  // This script is one function of the engine's toolkit, which the main script calls: see src/script.ts.
  script('src/functions.ts', 'dist/number-sheet-functions.js', {
    external: [TOOLKIT],
    output: {
      globals: { [TOOLKIT]: 'toolkit' },
      banner: "(globalThis[Symbol.for('number-sheet.functions')] ??= []).push((toolkit) => {",
      footer: '});',
    },
  }),
];

/** One file for each source file, so that the entries share their classes and a bundler can drop whole files. */
const modules = {
  input: ENTRIES,
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    // The wrapper uses hooks, which a framework with server components has to be told.
    banner: ({ name }) => (name === 'react' ? "'use client';" : ''),
  },
  treeshake: TREESHAKE,
  external: isPackage,
  plugins: [typescript(), removeStale([...scripts.map(({ output }) => basename(output.file)), 'types'])],
};

export default [...scripts, modules];
