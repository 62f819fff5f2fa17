import type { Feature } from '../../core/feature.js';

/** A title, which may be quoted as in CSV, and the comma after it. */
const TITLE = /\s*(?:"((?:[^"]|"")*)"\s*|([^,]*))(?:,|$)/g;

function splitTitles(list: string): string[] {
  return Array.from(
    list.matchAll(TITLE),
    ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain.trim(),
  );
}

/** The `column-titles` attribute. It is the page's, so it is no part of the document and outlasts a load. */
export const COLUMN_TITLES: Feature = {
  create({ widget }) {
    let titles: string[] = [];
    const titleOf = (column: number): string | undefined =>
      (widget.model === widget.home && titles[column]) || undefined;
    return {
      onSettingChange(name) {
        if (name === 'columnTitles') titles = splitTitles(widget.settings.columnTitles);
      },
      decorateHeader: (row, column) => (row < 0 && titleOf(column) ? { text: titleOf(column) } : undefined),
    };
  },
};
