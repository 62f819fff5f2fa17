import { parseArea } from '../../../formula/address.js';
import { intersect } from '../../../formula/area.js';
import type { SlicedWork } from '../../slices.js';
import { countedList, element } from '../package/xml-writer.js';
import { toRef } from './ranges.js';
import type { ReadContext } from './read-context.js';
import type { WriteContext } from './write-context.js';

export function* readMerges({ root, model }: ReadContext): SlicedWork<void> {
  for (const { attributes } of root.all('mergeCells', 'mergeCell')) {
    const area = parseArea(attributes.ref ?? '');
    if (area) model.rangeState = model.rangeState.update('merges', (merges) => merges.add(area));
    yield 0;
  }
}

export function writeMerges({ model, symbols, report }: WriteContext): string {
  const tables = symbols.tables.filter(({ sheet }) => sheet === model.id);
  const merges = model.rangeState.get('merges').list();
  const allowed = merges.filter((merge) => !tables.some(({ area }) => intersect(area, merge)));
  if (allowed.length < merges.length) report.dropped.add('merged cells in tables');
  return countedList(
    'mergeCells',
    allowed.map((merge) => element('mergeCell', { ref: toRef(merge) })),
  );
}
