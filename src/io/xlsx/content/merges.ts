import { parseArea } from '../../../formula/address.js';
import { intersect } from '../../../formula/area.js';
import type { Work } from '../../slices.js';
import { countedGroup, element } from '../package/xml-writer.js';
import { corners } from './ranges.js';
import type { SheetInput } from './sheet-input.js';
import type { SheetOutput } from './sheet-output.js';

export function* readMerges({ root, model }: SheetInput): Work<void> {
  for (const { attributes } of root.all('mergeCells', 'mergeCell')) {
    const area = parseArea(attributes.ref ?? '');
    if (area) model.rangeState = model.rangeState.update('merges', (merges) => merges.add(area));
    yield 0;
  }
}

export function writeMerges({ model, scope, losses }: SheetOutput): string {
  const tables = scope.tables.filter(({ sheet }) => sheet === model.id);
  const merges = model.rangeState.get('merges').list();
  const allowed = merges.filter((merge) => !tables.some(({ area }) => intersect(area, merge)));
  if (allowed.length < merges.length) losses.features.add('merged cells in tables');
  return countedGroup(
    'mergeCells',
    allowed.map((merge) => element('mergeCell', { ref: corners(merge) })),
  );
}
