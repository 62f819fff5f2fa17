import type { Feature } from '../../core/feature.js';
import { Menu } from './menu.js';
import type { MenuStrings } from './strings.js';

export const MENU: Feature<MenuStrings> = { create: (core, strings) => new Menu(core, strings) };
