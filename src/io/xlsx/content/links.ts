import { parseArea } from '../../../formula/address.js';
import { isAllowedLink, isPlace } from '../../../sheet/range-state/links/target.js';
import type { Work } from '../../slices.js';
import { element, group } from '../package/xml-writer.js';
import { corners } from './ranges.js';
import type { SheetInput } from './sheet-input.js';
import type { SheetOutput } from './sheet-output.js';

/** Excel refuses a worksheet with more. */
const MAX_LINKS = 65_530;
const NEEDS_ENCODING = /[^\w\-.~:/?#@!$&'()*+,;=%]|%(?![\da-f]{2})/i;

export function* readLinks({ root, relationships, model, findings }: SheetInput): Work<void> {
  const addresses = new Map(
    relationships.map(({ id, target, isExternal }) => [id, isExternal ? target : undefined]),
  );
  for (const { attributes } of root.all('hyperlinks', 'hyperlink')) {
    const { ref = '', id = '', location } = attributes;
    const area = parseArea(ref);
    const target = (addresses.get(id)?.trim() ?? '') + (location ? `#${location.replace(/^#/, '')}` : '');
    if (area && isAllowedLink(target))
      model.rangeState = model.rangeState.update('links', (links) => links.set(area, target));
    else if (target) findings.leftBehind.add('links that lead to no web page, mail address or cell');
    yield 0;
  }
}

/** Excel takes an address that is not well formed for damage. */
function wellFormed(address: string): string | undefined {
  try {
    const { href } = new URL(address);
    return NEEDS_ENCODING.test(address) ? href.replace(/ |%(?![\da-f]{2})/gi, encodeURIComponent) : address;
  } catch {
    return undefined;
  }
}

export function writeLinks({ model, parts, path, losses }: SheetOutput): string {
  const links = model.rangeState.get('links').areas();
  const items = links.slice(0, MAX_LINKS).flatMap(([area, target]) => {
    const ref = corners(area);
    if (isPlace(target)) return element('hyperlink', { ref, location: target.slice(1) });
    const [, page, location] = /^([^#]*)(?:#([^]+))?/.exec(target)!;
    const address = wellFormed(page);
    return address ? element('hyperlink', { ref, 'r:id': parts.addHyperlink(path, address), location }) : [];
  });
  if (items.length < links.length) losses.features.add('some links');
  return group('hyperlinks', items);
}
