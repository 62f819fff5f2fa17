export const ANNOUNCEMENTS_STRINGS = {
  selected: (range: string): string => `Selected ${range}`,
  allSelected: 'All cells selected',
  filled: (range: string): string => `Filled ${range}`,
  pointed: (reference: string, display: string): string => `${reference} ${display}`.trim(),
};

export type AnnouncementsStrings = typeof ANNOUNCEMENTS_STRINGS;
