import { parseArea } from '../../../formula/address.js';
import { isAllowedLink, isInternalLink } from '../../../sheet/range-state/links/target.js';
import type { SlicedWork } from '../../slices.js';
import { element, xmlList } from '../package/xml-writer.js';
import { toRef } from './ranges.js';
import type { ReadContext } from './read-context.js';
import type { WriteContext } from './write-context.js';

/** Excel refuses a worksheet with more. */
const MAX_LINKS = 65_530;
const NEEDS_ENCODING = /[^\w\-.~:/?#@!$&'()*+,;=%]|%(?![\da-f]{2})/i;

export function* readLinks({ root, relationships, model, report }: ReadContext): SlicedWork<void> {
  const addresses = new Map(
    relationships.map(({ id, target, isExternal }) => [id, isExternal ? target : undefined]),
  );
  for (const { attributes } of root.all('hyperlinks', 'hyperlink')) {
    const { ref = '', id = '', location } = attributes;
    const area = parseArea(ref);
    const target = (addresses.get(id)?.trim() ?? '') + (location ? `#${location.replace(/^#/, '')}` : '');
    if (area && isAllowedLink(target))
      model.rangeState = model.rangeState.update('links', (links) => links.set(area, target));
    else if (target) report.dropped.add('links that lead to no web page, mail address or cell');
    yield 0;
  }
}

/** `undefined` for an invalid URL, which Excel would treat as file corruption. */
function validUrl(address: string): string | undefined {
  try {
    const { href } = new URL(address);
    return NEEDS_ENCODING.test(address) ? href.replace(/ |%(?![\da-f]{2})/gi, encodeURIComponent) : address;
  } catch {
    return undefined;
  }
}

export function writeLinks({ model, parts, partPath, report }: WriteContext): string {
  const links = model.rangeState.get('links').areas();
  const items = links.slice(0, MAX_LINKS).flatMap(([area, target]) => {
    const ref = toRef(area);
    if (isInternalLink(target)) return element('hyperlink', { ref, location: target.slice(1) });
    const [, page, location] = /^([^#]*)(?:#([^]+))?/.exec(target)!;
    const address = validUrl(page);
    return address
      ? element('hyperlink', { ref, 'r:id': parts.addHyperlink(partPath, address), location })
      : [];
  });
  if (items.length < links.length) report.dropped.add('some links');
  return xmlList('hyperlinks', items);
}
