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

/** Shows progress, a message or the active cell's notes. If `controls` omits it, messages float over the grid. */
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
      ${status.isTransient ? nothing : iconButton(CLOSE, strings.close, dismiss, -1)}
    </div>
    ${widget.shows('status') ? contributions.call('renderInStatus') : nothing}
  </div>`;
}
