import { isInternalLink } from '../../../sheet/range-state/links/target.js';
import type { Core } from '../../core/core.js';
import { readReference } from '../../core/references.js';
import { goTo } from '../../editing/name-box.js';
import type { LinksStrings } from './strings.js';

type Needs = Parameters<typeof goTo>[0] & Pick<Core, 'status' | 'focus'>;

/** Call it only on a user's gesture, with a target that passed `isAllowedLink`. */
export function openLink(core: Needs, strings: LinksStrings, target: string): void {
  const { widget, status, focus } = core;
  if (!isInternalLink(target))
    return void widget.host.ownerDocument.defaultView!.open(target, '_blank', 'noopener,noreferrer');
  const place = target.slice(1);
  const areas = readReference(place, widget.model);
  if (areas && goTo(core, areas)) focus.toCells();
  else status.inform(strings.noSuchPlace(place));
}
