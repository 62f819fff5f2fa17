import { css, html } from 'lit';
import type { Feature } from '../../core/feature.js';
import { Popover } from '../../ui/popover.js';
import type { TimeoutStrings } from './strings.js';

/** Offers to rerun, with no time limit, an action that was rolled back because its calculation timed out. */
export const TIMEOUT: Feature<TimeoutStrings> = {
  styles: css`
    #overdue {
      width: 22em;
    }
    #overdue p {
      margin: 0.5em 0.7em;
    }
  `,
  create(core, strings) {
    const { widget, status, actions, focus } = core;
    const runAnyway = (): void => {
      const retry = actions.retryTimedOut!;
      dialog.close();
      actions.withoutTimeLimit(retry);
      focus.toCells();
    };
    const dialog = new Popover(core, {
      id: 'overdue',
      role: 'dialog',
      label: () => `${strings.tookTooLong} ${strings.mayFreeze}`,
      // Cancel comes first: keys that were pressed while the page was busy arrive now.
      render: () =>
        html`<p>${strings.tookTooLong} ${strings.mayFreeze}</p>
          <div class="choices">
            <button @click=${() => dialog.close()}>${widget.strings.cancel}</button>
            <button class="primary" @click=${runAnyway}>${strings.runAnyway}</button>
          </div>`,
      onDismiss: () => (actions.retryTimedOut = undefined),
    });
    return {
      onTimeout() {
        status.refuse(strings.tookTooLong);
        dialog.open();
      },
      // The action was planned for the content before this change.
      onChange: () => dialog.isOpen && dialog.close(),
    };
  },
};
