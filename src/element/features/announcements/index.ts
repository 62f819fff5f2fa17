import { encloses, sizeOf } from '../../../formula/area.js';
import type { Feature } from '../../core/feature.js';
import { AnnouncementRepeater } from './announcement-repeater.js';
import { FocusAnnouncer } from './focus-announcer.js';
import type { AnnouncementsStrings } from './strings.js';

/** Announces what screen readers would miss by following only the active cell, such as an extended selection. */
export const ANNOUNCEMENTS: Feature<AnnouncementsStrings> = {
  create(core, strings) {
    const { widget, status, selection, pointing, focus } = core;
    widget.contributions.add(new FocusAnnouncer(core, strings), new AnnouncementRepeater(core));
    let previous = { ranges: 'A1', address: 'A1' };
    return {
      onSelectionChange() {
        const { address, isSingle, area, bounds } = selection;
        const ranges = selection.texts.join(', ');
        const shouldAnnounce = ranges !== previous.ranges && (!isSingle || address === previous.address);
        previous = { ranges, address };
        if (shouldAnnounce && focus.current)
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
