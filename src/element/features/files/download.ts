import { separatorsOf } from '../../../format/locale.js';
import { exportCsv } from '../../../io/csv/index.js';
import { xlsxSupport } from '../../../io/xlsx-support.js';
import type { Core } from '../../core/core.js';

export type DownloadType = 'csv' | 'json' | 'xlsx';

type Needs = Pick<Core, 'widget' | 'status' | 'content'>;

/** Long enough for any browser to start the download. */
const REVOKE_DELAY_MS = 40_000;

/** CSV as Excel expects it: with a byte order mark, and semicolons in locales with a decimal comma. */
function csvOf({ sheet, model }: Needs['widget']): string {
  const hasComma = separatorsOf(model.locale).decimal === ',';
  return `\ufeff${exportCsv(sheet, hasComma ? { delimiter: ';', decimal: ',' } : {})}`;
}

async function contentOf(
  { widget, content }: Needs,
  type: DownloadType,
): Promise<[BlobPart, warnings: string[]]> {
  if (type === 'csv') return [csvOf(widget), []];
  const { workbook } = widget.model;
  const xlsx = xlsxSupport();
  const lacking = xlsx?.lostContentWarnings(workbook) ?? [];
  if (type === 'json') return [content.json, lacking];
  const { bytes, warnings } = await xlsx!.write(workbook.models);
  return [bytes as BlobPart, [...lacking, ...warnings]];
}

export async function download(core: Needs, type: DownloadType): Promise<void> {
  const { widget, status } = core;
  const { settings, host } = widget;
  try {
    const [content, warnings] = await contentOf(core, type);
    const link = host.ownerDocument.createElement('a');
    link.href = URL.createObjectURL(new Blob([content]));
    link.download = `${settings.label || settings.name || 'sheet'}.${type}`;
    link.click();
    setTimeout(URL.revokeObjectURL, REVOKE_DELAY_MS, link.href);
    if (warnings.length) status.inform(warnings.join(' '), 'warning');
  } catch (error) {
    status.refuse((error as Error).message);
  }
}
