export const NOTES_WORDS = {
  note: 'Note',
  addNote: 'Add note…',
  editNote: 'Edit note…',
  removeNote: 'Remove note',
};

export type NotesWords = typeof NOTES_WORDS;
