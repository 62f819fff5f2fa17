import type { Area } from '../../../formula/area.js';
import { type Block, readClipboard } from '../../../io/clipboard/index.js';
import type { NoteStrings } from '../../../sheet/entries/notes.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Size } from '../../core/actions.js';
import type { Contribution, Listeners, RangeBox } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { chordOf, shortcut } from '../../ui/keys.js';
import type { ClipboardStrings } from './strings.js';
import { copyByCommand, readByCommand, watchClipboard } from './system-clipboard.js';
import { copySelection, moveToSelection, pasteAtSelection, type Taken } from './transfer.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'selection' | 'editor' | 'locks'>;

const EVENTS = ['beforecopy', 'beforecut', 'copy', 'cut', 'paste'];

/** The clipboard that copied last among all the sheets of the page. */
let latest: WeakRef<Clipboard> | undefined;

/** Copy, cut and paste through the system's clipboard. */
export class Clipboard implements Contribution {
  readonly listeners: Listeners = {
    keydown: (event) => (this.#wantsValuesOnly = /\+Shift\+V$/.test(chordOf(event))),
    ...Object.fromEntries(EVENTS.map((type) => [type, (event: ClipboardEvent) => this.#onEvent(event)])),
  };
  /** Set by Ctrl+Shift+V for the paste that it brings. */
  #wantsValuesOnly: boolean = false;
  readonly #core: Needs;
  readonly #strings: ClipboardStrings & NoteStrings;
  #taken?: Taken;
  /** Aborted once the system's clipboard may hold something other than what was taken. */
  #freshness?: AbortController;

  constructor(core: Needs, strings: ClipboardStrings & NoteStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  /** The cells in view that were last copied or cut, while the workbook has not changed since. */
  get marked(): Area | undefined {
    const taken = this.#taken;
    return taken?.model === this.#core.widget.model ? taken.area : undefined;
  }

  rangeBoxes(): RangeBox[] {
    return [[this.marked, 'copied']];
  }

  onChange(): void {
    this.#taken = undefined;
  }

  onSheetSwitch(previous: SheetModel): void {
    if (previous.workbook !== this.#core.widget.model.workbook) this.release();
  }

  hostDisconnected(): void {
    this.#freshness?.abort();
  }

  release(): void {
    this.#freshness?.abort();
    this.#taken = undefined;
    this.#core.widget.update();
  }

  /** Takes the clipboard events of the waiting field. */
  #onEvent(event: ClipboardEvent): void {
    const { type, clipboardData } = event;
    if (this.#core.editor.isOpen || event.target !== this.#core.widget.element('field')) return;
    // Safari offers Copy and Cut in an empty field only if `beforecopy` and `beforecut` are cancelled.
    event.preventDefault();
    if (type === 'copy' || type === 'cut') this.#take(clipboardData!, type === 'cut');
    if (type === 'paste') {
      this.#paste(
        clipboardData!.getData('text/plain'),
        clipboardData!.getData('text/html'),
        this.#wantsValuesOnly,
      );
      this.#wantsValuesOnly = false;
    }
  }

  copyByCommand(isCut: boolean): void {
    copyByCommand(this.#core.widget.host.ownerDocument, (data) => this.#take(data, isCut));
  }

  /** Pastes from the menu, which the browser may refuse. What this sheet has just copied needs no permission. */
  async pasteByCommand(valuesOnly: boolean): Promise<void> {
    const { status, widget } = this.#core;
    const own = this.#freshness?.signal.aborted ? undefined : this.#taken;
    const data = await readByCommand(widget.host.ownerDocument).catch(() => own);
    if (data) this.#paste(data.text, data.html, valuesOnly);
    else status.inform(this.#strings.pasteBlocked(shortcut('Ctrl+V')), 'warning');
  }

  #take(data: DataTransfer, isCut: boolean): void {
    const { selection, status } = this.#core;
    const { model, locked, host } = this.#core.widget;
    const { area } = selection;
    try {
      const copy = copySelection(this.#core, isCut, this.#strings);
      data.setData('text/plain', copy.text);
      data.setData('text/html', copy.html);
      latest?.deref()?.release();
      latest = new WeakRef(this);
      this.#taken = { ...copy, model, area, isCut: isCut && !locked };
      const freshness = (this.#freshness = new AbortController());
      watchClipboard(host.ownerDocument, freshness.signal, () => freshness.abort());
      status.clear();
      status.announce((isCut ? this.#strings.wasCut : this.#strings.wasCopied)(selection.text));
    } catch (error) {
      status.refuse((error as Error).message);
    }
  }

  #paste(text: string, html: string, valuesOnly: boolean): void {
    const core = this.#core;
    const { widget, actions, selection, status } = core;
    const { model } = widget;
    const taken = this.#taken;
    // Browsers hand over only the text for Ctrl+Shift+V, and on Windows its lines end in CRLF.
    if (!html && text.replaceAll('\r\n', '\n') === taken?.text) html = taken.html;
    if (!text && !html) return;
    const source = latest?.deref();
    const cut = source && source.#movableBy(this);
    let pasted: { block: Block; target: Area } | undefined;
    const paste = (): Size | void => {
      // Without the toolbar, the user would have no way to take another program's looks off again.
      const block = readClipboard({ text, html }, model.locale, widget.shows('toolbar'));
      if (!block.rows) return;
      const isMove = !valuesOnly && cut && block.id === cut.id && cut.model.workbook === model.workbook;
      const target = isMove
        ? moveToSelection(core, block, cut, this.#strings)
        : pasteAtSelection(core, block, valuesOnly);
      pasted = { block, target };
      return [target.bottom + 1, target.right + 1];
    };
    if (!actions.run('paste', paste) || !pasted) return;
    const { block, target } = pasted;
    // A copy stays marked, as it can be pasted again.
    this.#taken = taken?.isCut ? undefined : taken;
    selection.show(target, true);
    status.announce(this.#strings.wasPasted(selection.text));
    if (block.note) status.inform(block.note(this.#strings), 'warning');
    if (source && !valuesOnly) source.#onPasted(block.id);
  }

  /** What was cut here. Another element that shows the workbook may move it too, unless it is locked here. */
  #movableBy(clipboard: Clipboard): Taken | undefined {
    const taken = this.#taken;
    if (!taken?.isCut) return undefined;
    return clipboard === this || !this.#core.locks.isRestricted ? taken : undefined;
  }

  /** Cells that were cut here and pasted into another element leave this one. */
  #onPasted(id: string | undefined): void {
    const taken = this.#taken;
    if (taken?.isCut && taken.id === id) this.#core.actions.run('clear', () => taken.model.clear(taken.area));
  }
}
