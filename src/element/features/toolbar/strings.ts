export const TOOLBAR_STRINGS = {
  toolbar: 'Toolbar',
  moreTools: 'More tools',
};

export type ToolbarStrings = typeof TOOLBAR_STRINGS;
