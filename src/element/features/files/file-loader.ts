import { html, nothing, type TemplateResult } from 'lit';
import { checkFileSize } from '../../../io/check-limit.js';
import { readFile } from '../../../io/open-file.js';
import type { ParsedFile } from '../../../io/parsed-file.js';
import { targetOf, xlsxSupport } from '../../../io/xlsx-support.js';
import { sheetFor } from '../../../sheet/sheet.js';
import type { Contribution, RootListeners } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { CLOSE, iconButton } from '../../ui/icons.js';
import { fetchBlob } from './fetch-blob.js';
import type { FilesStrings } from './strings.js';

type Needs = Pick<
  Core,
  'widget' | 'status' | 'actions' | 'content' | 'selection' | 'editor' | 'sheets' | 'locks' | 'focus'
>;

interface Loading {
  name: string;
  controller: AbortController;
}

/** Loads the `src` attribute's URL, and the files that the user picks or drops. */
export class FileLoader implements Contribution {
  readonly listeners: RootListeners = {
    dragover: (event) => this.#onDrag(event),
    dragleave: (event) => this.#onDrag(event),
    drop: (event) => this.#onDrag(event),
  };
  #loading?: Loading;
  #isDropTarget: boolean = false;
  readonly #core: Needs;
  readonly #strings: FilesStrings;
  /** Whether `src` has yet to load, which waits while the element is disconnected. */
  #isSrcPending: boolean = false;

  constructor(core: Needs, strings: FilesStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  renderOverlay(): TemplateResult {
    return html`<input
        id="picker"
        type="file"
        hidden
        @change=${({ target }: Event) => this.open((target as HTMLInputElement).files![0])}
      />${this.#isDropTarget ? html`<div id="drop-target"></div>` : nothing}`;
  }

  renderInStatus(): unknown {
    if (!this.#loading) return nothing;
    const onCancel = (): void => {
      const { name } = this.#loading!;
      this.cancel();
      this.#core.status.inform(this.#strings.loadCancelled(name), 'warning');
      this.#core.focus.toCells();
    };
    return iconButton(CLOSE, this.#strings.cancelLoad, onCancel);
  }

  /** A file replaces every cell, so any lock forbids it. */
  get mayOpen(): boolean {
    return !this.#core.widget.isReadOnly && !this.#core.locks.isRestricted;
  }

  onAssign(): void {
    this.cancel();
  }

  hostDisconnected(): void {
    this.#suspend();
  }

  onSettingChange(name: string): void {
    if (name !== 'src') return;
    this.cancel();
    this.#isSrcPending = !!this.#core.widget.settings.src;
  }

  /** Fetches `src` on update rather than when it is set, so that content set along with it does not supersede it. */
  hostUpdate(): void {
    const { content } = this.#core;
    const { host, settings } = this.#core.widget;
    const { src } = settings;
    if (!this.#isSrcPending || this.#loading || !host.isConnected) return;
    const name = /^(data|blob):/.test(src) ? 'src' : src.replace(/[?#].*/, '').replace(/.*\/(?=.)/, '');
    this.#load(
      name,
      (signal) => fetchBlob(src, signal),
      (file) => {
        content.load(() => file.write(sheetFor(this.#core.widget.primaryModel)));
        this.#core.sheets.switchTo(this.#core.widget.primaryModel);
        this.#core.widget.contributions.call('onInitialContent');
        return true;
      },
    );
  }

  cancel(): void {
    this.#suspend();
    this.#isSrcPending = false;
  }

  /** Aborts the load, but leaves `src` pending until the element is connected again. */
  #suspend(): void {
    this.#loading?.controller.abort();
    if (this.#loading) this.#core.status.setTask(undefined);
    this.#loading = undefined;
  }

  /** New entries supersede a load in progress. */
  onEntries(source: string): void {
    const { status } = this.#core;
    if (!this.#loading) return;
    if (source !== 'load') status.inform(this.#strings.loadDropped(this.#loading.name), 'warning');
    this.cancel();
  }

  showPicker(): void {
    const picker = this.#core.widget.element<HTMLInputElement>('picker');
    picker.accept = `.csv,.tsv,.txt,.json${xlsxSupport() ? ',.xlsx,.xlsm,.xltx' : ''}`;
    picker.value = '';
    picker.click();
  }

  open(file: File | undefined): void {
    const core = this.#core;
    const { selection, editor } = core;
    if (!file) return;
    editor.commit();
    this.cancel();
    const apply = (parsed: ParsedFile): boolean | undefined => {
      const isDone = core.actions.run('load', () => {
        const { primaryModel } = core.widget;
        parsed.write(sheetFor(primaryModel));
        for (const model of primaryModel.workbook.models)
          if (!model.hidden) core.actions.checkFits(model.extent());
      });
      if (!isDone) return isDone;
      core.sheets.switchTo(core.widget.primaryModel);
      selection.moveTo({ row: 0, column: 0 });
      return true;
    };
    this.#load(file.name, async () => file, apply);
  }

  #onDrag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    const core = this.#core;
    if (!dataTransfer?.types.includes('Files')) return;
    // Even a read-only sheet cancels the drop, or the browser would navigate to the file.
    event.preventDefault();
    dataTransfer.dropEffect = this.mayOpen ? 'copy' : 'none';
    this.#isDropTarget = type === 'dragover' && this.mayOpen;
    if (type === 'drop' && !core.widget.isReadOnly) this.open(dataTransfer.files[0]);
    core.widget.update();
  }

  async #load(
    name: string,
    getBlob: (signal: AbortSignal) => Promise<Blob>,
    apply: (file: ParsedFile) => boolean | undefined,
  ): Promise<void> {
    const core = this.#core;
    const { status } = core;
    const loading: Loading = (this.#loading = { name, controller: new AbortController() });
    const { signal } = loading.controller;
    const onProgress = (progress?: number): void => {
      if (!signal.aborted) status.setTask({ message: this.#strings.loading(name), progress });
    };
    let isRead = false;
    status.clear();
    onProgress();
    try {
      const blob = await getBlob(signal);
      checkFileSize(blob.size);
      const bytes = new Uint8Array(await blob.arrayBuffer());
      const { type } = blob;
      const file = await readFile(bytes, {
        ...targetOf(core.widget.primaryModel),
        name,
        type,
        signal,
        onProgress,
      });
      signal.throwIfAborted();
      isRead = true;
      this.cancel();
      if (apply(file) && file.warnings.length) status.inform(file.warnings.join(' '), 'warning');
    } catch (error) {
      if (!isRead && signal.aborted) return;
      if (!isRead) this.cancel();
      status.refuse(this.#strings.loadFailed(name, (error as Error).message));
    }
  }
}
