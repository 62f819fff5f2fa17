export const MENU_WORDS = {
  menu: 'Menu',
};

export type MenuWords = typeof MENU_WORDS;
