import { css } from 'lit';
import { xlsxSupport } from '../../../io/xlsx-support.js';
import { type Command, MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import { download, type DownloadType } from './download.js';
import { FileLoader } from './file-loader.js';
import type { FilesStrings } from './strings.js';

export const FILES: Feature<FilesStrings> = {
  styles: css`
    #drop-target {
      position: absolute;
      inset: 4px;
      border: 2px dashed var(--accent);
      border-radius: 6px;
      background: color-mix(in srgb, var(--accent) 12%, transparent);
      pointer-events: none;
    }
  `,
  create(core, strings) {
    const loader = new FileLoader(core, strings);
    const menu = { on: ['cells', 'sheet'], group: MENU_GROUPS.file } as const;
    const downloadAs = (type: DownloadType, name: string): Command => ({
      id: `download-${type}`,
      label: () => strings.download(name),
      menu,
      run: () => download(core, type),
    });
    core.widget.contributions.add(loader);
    return {
      commands: [
        {
          id: 'open',
          label: () => strings.open,
          edits: true,
          menu,
          isEnabled: () => loader.mayOpen,
          run: () => loader.showPicker(),
        },
        downloadAs('csv', 'CSV'),
        downloadAs('json', 'JSON'),
        { ...downloadAs('xlsx', 'xlsx'), isOffered: () => !!xlsxSupport() },
      ],
    };
  },
};
