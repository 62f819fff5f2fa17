/** The package's module entries, with their sources. */
export const ENTRIES = Object.fromEntries(
  ['index', 'element', 'core', 'format', 'functions', 'xlsx', 'react'].map((name) => [
    name,
    `src/${name}.ts`,
  ]),
);

/** An import that names a package and not a file. */
export const isPackage = (id, importer, isResolved) =>
  Boolean(importer) && !isResolved && !id.startsWith('.');
