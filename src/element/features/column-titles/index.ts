import { countTitled, setPageTitles } from '../../../sheet/range-state/titles/titles.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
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
  create({ widget, sizes }) {
    let titled: SheetModel | undefined;
    const handOver = (): void => {
      const { home, settings } = widget;
      if (titled) setPageTitles(titled, []);
      titled = settings.columnTitles ? home : undefined;
      if (titled) setPageTitles(titled, splitTitles(settings.columnTitles));
    };
    return {
      onSettingChange: (name) => void (name === 'columnTitles' && handOver()),
      onSheetSwitch: handOver,
      onChange({ source }) {
        if (titled && titled !== widget.home) handOver();
        // Records are all meant to show, as the rows of a file are.
        if (source === 'api' && countTitled(widget.model)) sizes.grow(widget.model.extent());
      },
    };
  },
};
