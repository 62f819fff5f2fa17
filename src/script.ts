import * as core from './core.js';
import * as format from './format.js';
import * as toolkit from './formula/specialist/toolkit.js';
import { NumberSheet } from './index.js';

/** number-sheet-functions.js is built as one installer: see rollup.config.mjs. */
type Installer = (engine: typeof toolkit) => void;

const INSTALLERS = Symbol.for('number-sheet.functions');
const scope = globalThis as { NumberSheet?: object; [INSTALLERS]?: Installer[] };

// A classic script has no exports, so they go on one global. The xlsx script adds to it, before or after.
scope.NumberSheet = Object.assign(scope.NumberSheet ?? {}, core, format, { NumberSheet });

// The functions script pushes its installer here. It runs now if that script came first, or else on the push.
const installers = (scope[INSTALLERS] ??= []);
const push = installers.push.bind(installers);
installers.forEach((install) => install(toolkit));
installers.push = (install: Installer): number => {
  install(toolkit);
  return push(install);
};
