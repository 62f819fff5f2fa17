import type { Area } from '../../../formula/area.js';
import { type Block, readClipboard } from '../../../io/clipboard/index.js';
import type { WarningStrings } from '../../../sheet/entries/input-warning.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Size } from '../../core/actions.js';
import type { Contribution, RangeBox, RootListeners } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { chordOf, formatChord } from '../../ui/keys.js';
import type { ClipboardStrings } from './strings.js';
import { readSystemClipboard, watchClipboard, writeSystemClipboard } from './system-clipboard.js';
import { type CopiedRange, copySelection, pasteAtSelection, pasteCut } from './transfer.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'selection' | 'editor' | 'locks'>;

const EVENTS = ['beforecopy', 'beforecut', 'copy', 'cut', 'paste'];

/** The instance that copied last, among all the elements on the page. */
let lastCopier: WeakRef<Clipboard> | undefined;

export class Clipboard implements Contribution {
  readonly listeners: RootListeners = {
    keydown: (event) => (this.#wantsValuesOnly = /\+Shift\+V$/.test(chordOf(event))),
    ...Object.fromEntries(EVENTS.map((type) => [type, (event: ClipboardEvent) => this.#onEvent(event)])),
  };
  /** Set by Ctrl+Shift+V for the paste event that follows. */
  #wantsValuesOnly: boolean = false;
  readonly #core: Needs;
  readonly #strings: ClipboardStrings & WarningStrings;
  #copied?: CopiedRange;
  /** Aborted once the system clipboard may hold something other than `#copied`. */
  #staleness?: AbortController;

  constructor(core: Needs, strings: ClipboardStrings & WarningStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  /** The area last copied or cut, if its sheet is in view and the workbook has not changed since. */
  get copiedArea(): Area | undefined {
    const copied = this.#copied;
    return copied?.model === this.#core.widget.model ? copied.area : undefined;
  }

  rangeBoxes(): RangeBox[] {
    return [[this.copiedArea, 'copied']];
  }

  onChange(): void {
    this.#copied = undefined;
  }

  onSheetSwitch(previous: SheetModel): void {
    if (previous.workbook !== this.#core.widget.model.workbook) this.release();
  }

  hostDisconnected(): void {
    this.#staleness?.abort();
  }

  release(): void {
    this.#staleness?.abort();
    this.#copied = undefined;
    this.#core.widget.update();
  }

  /** Handles clipboard events on the editor's field, which holds the focus even while no cell is being edited. */
  #onEvent(event: ClipboardEvent): void {
    const { type, clipboardData } = event;
    if (this.#core.editor.isOpen || event.target !== this.#core.widget.element('field')) return;
    // Safari offers Copy and Cut in an empty field only if `beforecopy` and `beforecut` are cancelled.
    event.preventDefault();
    if (type === 'copy' || type === 'cut') this.#copy(clipboardData!, type === 'cut');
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
    writeSystemClipboard(this.#core.widget.host.ownerDocument, (data) => this.#copy(data, isCut));
  }

  /** If the browser denies access to the clipboard, falls back on this element's own copy, unless that is stale. */
  async pasteByCommand(valuesOnly: boolean): Promise<void> {
    const { status, widget } = this.#core;
    const own = this.#staleness?.signal.aborted ? undefined : this.#copied;
    const data = await readSystemClipboard(widget.host.ownerDocument).catch(() => own);
    if (data) this.#paste(data.text, data.html, valuesOnly);
    else status.inform(this.#strings.pasteBlocked(formatChord('Ctrl+V')), 'warning');
  }

  #copy(data: DataTransfer, isCut: boolean): void {
    const { selection, status } = this.#core;
    const { model, isReadOnly, host } = this.#core.widget;
    const { area } = selection;
    try {
      const copy = copySelection(this.#core, isCut, this.#strings);
      data.setData('text/plain', copy.text);
      data.setData('text/html', copy.html);
      lastCopier?.deref()?.release();
      lastCopier = new WeakRef(this);
      this.#copied = { ...copy, model, area, isCut: isCut && !isReadOnly };
      const staleness = (this.#staleness = new AbortController());
      watchClipboard(host.ownerDocument, staleness.signal, () => staleness.abort());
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
    const copied = this.#copied;
    // Browsers hand over only the text for Ctrl+Shift+V, and on Windows its lines end in CRLF.
    if (!html && text.replaceAll('\r\n', '\n') === copied?.text) html = copied.html;
    if (!text && !html) return;
    const source = lastCopier?.deref();
    const cut = source && source.#cutMovableBy(this);
    let pasted: { block: Block; target: Area } | undefined;
    const paste = (): Size | void => {
      // Another program's styles are pasted only with the toolbar, which the user needs to remove them.
      const block = readClipboard({ text, html }, model.locale, widget.shows('toolbar'));
      if (!block.rows) return;
      const isMove = !valuesOnly && cut && block.id === cut.id && cut.model.workbook === model.workbook;
      const target = isMove
        ? pasteCut(core, block, cut, this.#strings)
        : pasteAtSelection(core, block, valuesOnly);
      pasted = { block, target };
      return [target.bottom + 1, target.right + 1];
    };
    if (!actions.run('paste', paste) || !pasted) return;
    const { block, target } = pasted;
    // The change has cleared `#copied`, but a copy can be pasted again.
    this.#copied = copied?.isCut ? undefined : copied;
    selection.show(target, true);
    status.announce(this.#strings.wasPasted(selection.text));
    if (block.warning) status.inform(block.warning(this.#strings), 'warning');
    if (source && !valuesOnly) source.#onPasted(block.id);
  }

  /** Another element on the same workbook may move the cut cells too, unless this element has locks. */
  #cutMovableBy(clipboard: Clipboard): CopiedRange | undefined {
    const copied = this.#copied;
    if (!copied?.isCut) return undefined;
    return clipboard === this || !this.#core.locks.isRestricted ? copied : undefined;
  }

  /** Clears the cut cells after they were pasted into another element. */
  #onPasted(id: string | undefined): void {
    const cut = this.#copied;
    if (cut?.isCut && cut.id === id) this.#core.actions.run('clear', () => cut.model.clear(cut.area));
  }
}
