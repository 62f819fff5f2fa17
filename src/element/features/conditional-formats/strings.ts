export const CONDITIONAL_FORMAT_STRINGS = {
  conditionalFormat: 'Conditional format…',
  highlightWhen: 'Rule',
  whenGreater: 'Greater than',
  whenLess: 'Less than',
  whenEqual: 'Equal to',
  whenBetween: 'Between',
  whenContains: 'Text contains',
  whenDuplicate: 'Duplicates',
  whenTop: 'Highest',
  whenBottom: 'Lowest',
  whenFormula: 'Formula is true',
  colorScale: 'Colour scale',
  dataBars: 'Data bars',
  iconSet: 'Arrows',
  highlightValue: 'Value',
  highlightFrom: 'From',
  highlightTo: 'To',
  highlightCount: 'How many',
  highlightFormula: 'Formula',
  highlightColor: 'Colour',
  highlightRed: 'Red',
  highlightYellow: 'Yellow',
  highlightGreen: 'Green',
  highlightBlue: 'Blue',
  highlightNeedsValue: 'Fill in every field.',
  highlightNeedsCount: 'Enter a whole number, 1 or more.',
  clearHighlights: (count: number): string =>
    `Remove ${count === 1 ? 'the rule' : `the ${count} rules`} here`,
};

export type ConditionalFormatStrings = typeof CONDITIONAL_FORMAT_STRINGS;

export type PresetLabel = Exclude<keyof ConditionalFormatStrings, 'clearHighlights'>;
