import type { Feature } from '../../core/feature.js';
import { Menu } from './menu.js';
import type { MenuWords } from './words.js';

export const MENU: Feature<MenuWords> = { create: (core, words) => new Menu(core, words) };
