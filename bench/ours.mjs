import '../src/functions.js';

export * from '../src/core.js';
export * from '../src/format.js';
export { modelOf } from '../src/sheet/model-of.js';
export { sortByKeys } from '../src/sheet/operations/sort/sort-rows.js';
export { importXlsx } from '../src/xlsx.js';
