import { css } from 'lit';
import { xlsxSupport } from '../../../io/xlsx-support.js';
import { type Command, MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import { Files } from './files.js';
import type { FilesWords } from './words.js';

export const FILES: Feature<FilesWords> = {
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
  create(core, words) {
    const files = new Files(core, words);
    const menu = { on: ['cells', 'sheet'], group: MENU_GROUPS.file } as const;
    const download = (type: 'csv' | 'json' | 'xlsx', name: string): Command => ({
      id: `download-${type}`,
      label: () => words.download(name),
      menu,
      run: () => files.download(type),
    });
    core.widget.contributions.add(files);
    return {
      commands: [
        { id: 'open', label: () => words.open, edits: true, menu, run: () => files.choose() },
        download('csv', 'CSV'),
        download('json', 'JSON'),
        { ...download('xlsx', 'xlsx'), isOffered: () => !!xlsxSupport() },
      ],
    };
  },
};
