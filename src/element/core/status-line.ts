import { html, nothing, type TemplateResult } from 'lit';
import type { Cell } from '../../sheet/types.js';
import type { Focus } from '../editing/focus.js';
import { CLOSE, iconButton } from '../ui/icons.js';
import type { Status } from './status.js';
import type { Widget } from './widget.js';

interface Needs {
  widget: Widget;
  status: Status;
  focus: Focus;
}

/**
 * The line under the grid: progress, a message or else the notes on the active cell, and what features add.
 * Where `controls` leaves it out, messages still show, over the grid.
 */
export function renderStatusLine({ widget, status, focus }: Needs, cell: Cell): TemplateResult {
  const { contributions, strings } = widget;
  const { task, kind } = status;
  const message = status.message || contributions.call('statusNote', cell).filter(Boolean).join(' ');
  const [polite, urgent] = kind === 'error' ? ['', message] : [message, ''];
  const dismiss = (): void => {
    status.clear();
    focus.toCells();
  };
  return html`<div id="status" class=${widget.shows('status') ? '' : message || task ? 'floating' : 'unseen'}>
    <div id="notice" class=${kind}>
      ${task && html`<progress aria-labelledby="message" value=${task.progress ?? nothing}></progress>`}
      <span id="message" role="status" dir="auto">${task?.message ?? polite}</span>
      <span role="alert" aria-live="assertive" dir="auto">${urgent}</span>
      ${status.isPassing ? nothing : iconButton(CLOSE, strings.close, dismiss, -1)}
    </div>
    ${widget.shows('status') ? contributions.call('renderInStatus') : nothing}
  </div>`;
}
