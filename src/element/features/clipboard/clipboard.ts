import { type Area, areaOf, LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import { type Copy, copyRange, pasteArea, pasteBlock, readClipboard } from '../../../io/clipboard/index.js';
import { moveCells } from '../../../sheet/operations/move.js';
import type { Size } from '../../core/actions.js';
import type { Contribution, Listeners, Outline } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { chordOf, shortcut } from '../../ui/keys.js';
import type { ClipboardWords } from './words.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'selection' | 'editor'>;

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
  readonly #words: ClipboardWords;
  #taken?: Copy & { area: Area; isCut: boolean };

  constructor(core: Needs, words: ClipboardWords) {
    this.#core = core;
    this.#words = words;
  }

  /** The cells that were last copied or cut, while the sheet has not changed since. */
  get marked(): Area | undefined {
    return this.#taken?.area;
  }

  outlines(): Outline[] {
    return [[this.marked, 'copied']];
  }

  onChange(): void {
    this.release();
  }

  onSheetSwitch(): void {
    this.release();
  }

  release(): void {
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

  /** Copies from the menu. The old command, unlike `navigator.clipboard`, works on pages without TLS. */
  copyByCommand(isCut: boolean): void {
    const listening = new AbortController();
    const listener = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
      if (event.type === 'copy') this.#take((event as ClipboardEvent).clipboardData!, isCut);
    };
    for (const type of ['beforecopy', 'copy']) {
      document.addEventListener(type, listener, { capture: true, signal: listening.signal });
    }
    document.execCommand('copy');
    listening.abort();
  }

  /** Pastes from the menu, which the browser may refuse. What this sheet has just copied needs no permission. */
  async pasteByCommand(valuesOnly: boolean): Promise<void> {
    const { status } = this.#core;
    try {
      const [item] = await navigator.clipboard.read();
      const read = async (type: string): Promise<string> =>
        item?.types.includes(type) ? (await item.getType(type)).text() : '';
      this.#paste(await read('text/plain'), await read('text/html'), valuesOnly);
    } catch {
      if (this.#taken) this.#paste(this.#taken.text, '', valuesOnly);
      else status.inform(this.#words.pasteBlocked(shortcut('Ctrl+V')), 'warning');
    }
  }

  #take(data: DataTransfer, isCut: boolean): void {
    const { selection, status } = this.#core;
    const { model, locked } = this.#core.widget;
    const { area, range } = selection;
    try {
      // A whole column is copied up to its last entry, unless that would take hidden cells along.
      const copy = copyRange(model, `${model.extent(range)}` === `${model.extent(area)}` ? range : area);
      data.setData('text/plain', copy.text);
      data.setData('text/html', copy.html);
      this.#taken = { ...copy, area, isCut: isCut && !locked };
      if (latest?.deref() !== this) latest?.deref()?.release();
      latest = new WeakRef(this);
      status.clear();
    } catch (error) {
      status.refuse((error as Error).message);
    }
  }

  #paste(text: string, html: string, valuesOnly: boolean): void {
    const core = this.#core;
    const { selection } = core;
    const { model } = core.widget;
    const { area, range } = selection;
    const taken = this.#taken;
    // Browsers hand over only the text for Ctrl+Shift+V, and on Windows its lines end in CRLF.
    if (!html && text.replaceAll('\r\n', '\n') === taken?.text) html = taken.html;
    if (!text && !html) return;
    let target: Area | undefined;
    let id: string | undefined;
    const paste = (): Size | void => {
      const block = readClipboard({ text, html }, model.locale);
      if (!block.rows) return;
      id = valuesOnly ? undefined : block.id;
      const isMove = taken?.isCut && id === taken.id;
      const { top, left } = area;
      // A block starts at the head of whole columns or rows. One cell fills them, as far as they are shown.
      const { bottom, right } = pasteArea(block, range);
      const into = isMove ? areaOf(top, left) : bottom === LAST_ROW || right === LAST_COLUMN ? area : range;
      target = pasteArea(block, into);
      const size: Size = [target.bottom + 1, target.right + 1];
      core.actions.requireRoom(size);
      if (isMove) moveCells(model, taken!.area, { row: top, column: left });
      else pasteBlock(model, block, into, { valuesOnly });
      return size;
    };
    if (!core.actions.run('paste', paste) || !target) return;
    // A copy stays marked, as it can be pasted again.
    this.#taken = taken?.isCut ? undefined : taken;
    selection.show(target, true);
    const source = latest?.deref();
    if (source) source.#onPasted(id);
  }

  /** Cells that were cut here and pasted into another sheet leave this one. */
  #onPasted(id: string | undefined): void {
    const core = this.#core;
    const taken = this.#taken;
    if (taken?.isCut && taken.id === id) core.actions.run('clear', () => core.widget.model.clear(taken.area));
  }
}
