// ESLint rules for the shape of the source tree.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = fileURLToPath(new URL('../../src', import.meta.url));
const LARGEST_CIRCLE = 4;
const FULLEST_FOLDER = 20;

const imports = new Map();

/** The source files that a file imports, for values or for types. */
function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const paths = importedFiles
      .filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => resolve(dirname(file), fileName.replace(/\.js$/, '.ts')));
    imports.set(file, paths.filter(existsSync));
  }
  return imports.get(file);
}

const reaches = new Map();

function reachedFrom(file) {
  if (!reaches.has(file)) {
    const reached = new Set(importsOf(file));
    for (const next of reached) for (const imported of importsOf(next)) reached.add(imported);
    reaches.set(file, reached);
  }
  return reaches.get(file);
}

const EXPORTED_TYPE = /^export (?:abstract )?(?:class|interface|type) (\w+)/gm;

let exporters;

/** The source files that export a type or a class, by its name. */
function exportersByName() {
  if (exporters) return exporters;
  exporters = new Map();
  for (const path of readdirSync(SOURCE, { recursive: true }).filter((path) => path.endsWith('.ts'))) {
    const file = resolve(SOURCE, path);
    for (const [, name] of readFileSync(file, 'utf8').matchAll(EXPORTED_TYPE))
      exporters.set(name, [...(exporters.get(name) ?? []), file]);
  }
  return exporters;
}

/** A rule that says at most one thing about a file as a whole. */
const fileRule = (problemOf) => ({
  create: (context) => ({
    Program(node) {
      const message = existsSync(context.filename) && problemOf(context.filename);
      if (message) context.report({ node, loc: { line: 1, column: 0 }, message });
    },
  }),
});

export default {
  rules: {
    // Circles that share a file count as one, since none of their files can be understood without the others.
    'small-circles': fileRule((file) => {
      const circle = [...reachedFrom(file)].filter((other) => reachedFrom(other).has(file));
      const names = circle.map((other) => basename(other)).join(', ');
      return (
        circle.length > LARGEST_CIRCLE &&
        `${circle.length} files import one another, and at most ${LARGEST_CIRCLE} may: ${names}.`
      );
    }),
    'one-meaning': fileRule((file) => {
      const [name, files] =
        [...exportersByName()].find(([, files]) => files.length > 1 && files.includes(file)) ?? [];
      return (
        name && `${name} names a type in each of ${files.map((other) => relative('.', other)).join(' and ')}.`
      );
    }),
    'small-folders': fileRule((file) => {
      const folder = dirname(file);
      const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
      return (
        files.length > FULLEST_FOLDER &&
        `${relative('.', folder)} has ${files.length} files side by side, and at most ${FULLEST_FOLDER} may be.`
      );
    }),
  },
};
