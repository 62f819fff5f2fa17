import { css, html, type TemplateResult } from 'lit';
import { setLink } from '../../../sheet/range-state/edits.js';
import { linkAt } from '../../../sheet/range-state/links/link-at.js';
import { isAllowedLink, isInternalLink } from '../../../sheet/range-state/links/target.js';
import { MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import { TextDialog } from '../../ui/text-dialog.js';
import { completeLink } from './complete-link.js';
import { openLink } from './open-link.js';
import type { LinksStrings } from './strings.js';

/** A cell's text can misstate where its link leads, so a tip shows the real target, and opens it on a click. */
export const LINKS: Feature<LinksStrings> = {
  styles: css`
    .link-target {
      display: block;
      overflow: hidden;
      max-width: 28em;
      color: var(--accent);
      text-overflow: ellipsis;
      white-space: nowrap;
      pointer-events: auto;
    }
  `,
  create(core, strings) {
    const { widget, actions, selection } = core;
    const activeLink = (): string | undefined =>
      linkAt(widget.model, selection.active.row, selection.active.column);

    function write(target: string | null): boolean {
      const { row, column } = selection.active;
      return !!actions.run('link', () => {
        for (const area of selection.areas) setLink(widget.model, area, target);
        // An empty cell gets the target as its text, or the link would be invisible.
        if (target && !widget.model.isFilled(row, column))
          widget.model.setInput(row, column, { text: target });
      });
    }

    function renderTarget(target: string): TemplateResult {
      const onClick = (event: Event): void => {
        event.preventDefault();
        openLink(core, strings, target);
      };
      return html`<a
        class="link-target"
        dir="ltr"
        href=${target}
        rel="noopener noreferrer"
        tabindex="-1"
        @click=${onClick}
        >${isInternalLink(target) ? target.slice(1) : target}</a
      >`;
    }

    const dialog = new TextDialog(core, {
      id: 'link-dialog',
      label: () => strings.link,
      placeholder: 'https://example.com   #Sheet2!A1',
      problemWith: (text) =>
        !text.trim() || isAllowedLink(completeLink(text)) ? undefined : strings.badLink,
      apply: (text) => write(completeLink(text) || null),
    });
    const menu = { on: ['cells'], group: MENU_GROUPS.arrange + 1 } as const;
    return {
      decorateCell({ row, column, link, input }) {
        const target = (link || /HYPERLINK/i.test(input)) && linkAt(widget.model, row, column);
        return target ? { title: strings.linkTo(target) } : undefined;
      },
      tip({ row, column }, draft) {
        const target = !draft && linkAt(widget.model, row, column);
        return target && renderTarget(target);
      },
      commands: [
        {
          id: 'open-link',
          label: () => strings.openLink,
          keys: ['Alt+Enter'],
          help: "Open the cell's link",
          menu,
          isOffered: () => !!activeLink(),
          run: () => openLink(core, strings, activeLink()!),
        },
        {
          id: 'edit-link',
          label: () => (selection.cell.link ? strings.editLink : strings.addLink),
          keys: ['Ctrl+K'],
          help: 'Set a link, with the toolbar',
          edits: true,
          menu,
          isOffered: () => widget.shows('toolbar'),
          run: () => dialog.open(selection.cell.link ?? ''),
        },
        {
          id: 'remove-link',
          label: () => strings.removeLink,
          edits: true,
          menu,
          isOffered: () => widget.shows('toolbar') && !!selection.cell.link,
          run: () => void write(null),
        },
      ],
    };
  },
};
