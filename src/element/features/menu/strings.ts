export const MENU_STRINGS = {
  menu: 'Menu',
};

export type MenuStrings = typeof MENU_STRINGS;
