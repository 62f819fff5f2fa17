export const LINKS_STRINGS = {
  link: 'Link',
  addLink: 'Add link…',
  editLink: 'Edit link…',
  removeLink: 'Remove link',
  openLink: 'Open link',
  linkTo: (target: string): string => `Link to ${target}`,
  badLink: 'Enter a web or email address, or a place such as #B2.',
  noSuchPlace: (place: string): string => `${place} is not a place that can be shown.`,
};

export type LinksStrings = typeof LINKS_STRINGS;
