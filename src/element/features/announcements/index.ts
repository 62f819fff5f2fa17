import { encloses, sizeOf } from '../../../formula/area.js';
import type { Feature } from '../../core/feature.js';
import { Arrivals } from './arrivals.js';
import { Echo } from './echo.js';
import type { AnnouncementsStrings } from './strings.js';

/** Screen readers follow the active cell by themselves. This tells them of the moves that leave it where it is. */
export const ANNOUNCEMENTS: Feature<AnnouncementsStrings> = {
  create(core, strings) {
    const { widget, status, selection, pointing, focus } = core;
    widget.contributions.add(new Arrivals(core, strings), new Echo(core));
    let previous = { ranges: 'A1', address: 'A1' };
    return {
      onSelectionChange() {
        const { address, isSingle, area, bounds } = selection;
        const ranges = selection.texts.join(', ');
        const isNews = ranges !== previous.ranges && (!isSingle || address === previous.address);
        previous = { ranges, address };
        if (isNews && focus.current)
          status.announce(encloses(area, bounds) ? strings.allSelected : strings.selected(ranges));
      },
      onChange({ source }) {
        if (source === 'fill' && focus.current) status.announce(strings.filled(selection.text));
      },
      onPoint(reference) {
        const { range } = pointing.span!;
        const isCell = sizeOf(range) === 1;
        status.announce(
          strings.pointed(reference, isCell ? widget.model.cell(range.top, range.left).display : ''),
        );
      },
    };
  },
};
