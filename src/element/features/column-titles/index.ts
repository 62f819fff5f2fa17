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

/** The `column-titles` attribute. Its titles belong to the page, not to the document, so they survive a load. */
export const COLUMN_TITLES: Feature = {
  create({ widget, sizes }) {
    let titled: SheetModel | undefined;
    const applyTitles = (): void => {
      const { primaryModel, settings } = widget;
      if (titled) setPageTitles(titled, []);
      titled = settings.columnTitles ? primaryModel : undefined;
      if (titled) setPageTitles(titled, splitTitles(settings.columnTitles));
    };
    return {
      onSettingChange: (name) => void (name === 'columnTitles' && applyTitles()),
      onSheetSwitch: applyTitles,
      onChange({ source }) {
        if (titled && titled !== widget.primaryModel) applyTitles();
        // Grow the grid to show every record that the API wrote, as for the rows of a file.
        if (source === 'api' && countTitled(widget.model)) sizes.grow(widget.model.extent());
      },
    };
  },
};
