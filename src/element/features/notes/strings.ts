export const NOTES_STRINGS = {
  note: 'Note',
  addNote: 'Add note…',
  editNote: 'Edit note…',
  removeNote: 'Remove note',
};

export type NotesStrings = typeof NOTES_STRINGS;
