import type { Feature } from '../../core/feature.js';
import { FillHandle } from './fill-handle.js';
import { fillFromEdge } from './fill.js';

export const FILL: Feature = {
  create(core) {
    core.widget.contributions.add(new FillHandle(core));
    return {
      commands: [
        {
          id: 'fill-down',
          keys: ['Ctrl+D'],
          help: 'Fill down',
          edits: true,
          run: () => fillFromEdge(core, true),
        },
        {
          id: 'fill-right',
          keys: ['Ctrl+R'],
          help: 'Fill right',
          edits: true,
          run: () => fillFromEdge(core, false),
        },
      ],
    };
  },
};
