export const FILTER_STRINGS = {
  filter: 'Filter',
  filterColumn: (heading: string): string => `Filter ${heading}`,
  filteredColumn: (heading: string): string => `Filter ${heading} (on)`,
  filterAscending: 'Sort ascending',
  filterDescending: 'Sort descending',
  filterClear: 'Clear this filter',
  filterBy: 'Show rows',
  filterByValues: 'With these values',
  filterEqual: 'Equal to',
  filterUnequal: 'Not equal to',
  filterGreater: 'Greater than',
  filterAtLeast: 'At least',
  filterLess: 'Less than',
  filterAtMost: 'At most',
  filterBetween: 'Between',
  filterContains: 'Containing',
  filterNotContains: 'Not containing',
  filterBegins: 'Beginning with',
  filterEnds: 'Ending with',
  filterTop: 'With the highest',
  filterBottom: 'With the lowest',
  filterValue: 'Value',
  filterSecondValue: 'And',
  filterCount: 'How many',
  filterSearch: 'Search',
  filterAll: 'All',
  filterBlank: '(Empty)',
  filterMore: 'There are more. Search to find them.',
  filterNeedsValue: 'Fill in every field.',
  filterNeedsCount: 'Enter a whole number, 1 or more.',
  filterNeedsChoice: 'Choose at least one value.',
  filterNeedsTable: 'Select a cell of the table to filter.',
  filtered: (shown: number, all: number): string => `${shown} of ${all} rows shown`,
  sortSeveral: 'Sort by several columns…',
  sortFirstKey: 'Sort by',
  sortNextKey: 'Then by',
  sortOrder: 'Order',
  sortAscendingOrder: 'Ascending',
  sortDescendingOrder: 'Descending',
  sortedBy: (headings: string[]): string => `Sorted by ${headings.join(', then ')}`,
};

export type FilterStrings = typeof FILTER_STRINGS;

/** The words that are plain labels. */
export type Label = {
  [Key in keyof FilterStrings]: FilterStrings[Key] extends string ? Key : never;
}[keyof FilterStrings];
