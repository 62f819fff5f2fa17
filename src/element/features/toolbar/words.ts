export const TOOLBAR_WORDS = {
  toolbar: 'Toolbar',
  moreTools: 'More tools',
};

export type ToolbarWords = typeof TOOLBAR_WORDS;
