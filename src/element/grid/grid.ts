import { html, type TemplateResult } from 'lit';
import type { Status } from '../core/status.js';
import type { Widget } from '../core/widget.js';
import type { Editor } from '../editing/editor.js';
import type { Focus } from '../editing/focus.js';
import type { Selection } from '../selection/selection.js';
import { PaintPass } from './paint/paint-pass.js';
import { Painter } from './paint/painter.js';
import { RangeBoxPainter } from './paint/range-boxes.js';
import { PROBE_TEXT } from './text/fonts.js';
import type { Viewport } from './viewport.js';

interface Needs {
  widget: Widget;
  status: Status;
  viewport: Viewport;
  selection: Selection;
  editor: Editor;
  focus: Focus;
}

/** The scrolling grid. Lit renders its empty layers, and `paint` fills them with the cells in view. */
export class Grid {
  readonly #core: Needs;
  readonly #rangeBoxes: RangeBoxPainter;
  #painter?: Painter;
  #activeId?: string;

  constructor(core: Needs) {
    this.#core = core;
    this.#rangeBoxes = new RangeBoxPainter(core);
  }

  /** The id of the active cell's element, if it is painted. */
  get activeId(): string | undefined {
    return this.#activeId;
  }

  render(onKey: EventListenerObject, onPointer: EventListener): TemplateResult {
    const { widget, status, viewport, focus } = this.#core;
    const { settings } = widget;
    const headers = widget.shows('headers') ? 1 : 0;
    return html`<div
      id="grid"
      part="grid"
      role="grid"
      tabindex="0"
      aria-label=${widget.label}
      aria-describedby="hint"
      aria-multiselectable="true"
      aria-readonly=${widget.isReadOnly}
      aria-disabled=${widget.disabled}
      aria-busy=${!!status.task}
      aria-rowcount=${settings.rows + headers}
      aria-colcount=${settings.columns + headers}
      @focus=${() => focus.onGridFocus()}
      @scroll=${() => viewport.onScroll()}
      @keydown=${onKey}
    >
      <div
        id="spacer"
        @pointerdown=${onPointer}
        @pointermove=${onPointer}
        @pointerup=${onPointer}
        @pointercancel=${onPointer}
        @mousedown=${onPointer}
        @click=${onPointer}
        @dblclick=${onPointer}
        @contextmenu=${onPointer}
      >
        <div id="view">
          <div id="rows"></div>
          <div id="borders" aria-hidden="true"></div>
          <div id="outlines" aria-hidden="true"></div>
        </div>
      </div>
    </div>`;
  }

  /** The hidden elements that `Fonts` measures. */
  renderProbe(): TemplateResult {
    return html`<div id="probe" data-text=${PROBE_TEXT}></div>
      <div id="gauge" data-text=${PROBE_TEXT}></div>`;
  }

  paint(): void {
    const { widget, viewport, selection, focus } = this.#core;
    if (!widget.host.hasUpdated) viewport.hostConnected();
    const isRevealing = viewport.isRevealing(selection.active);
    if (!viewport.layOut()) return;
    const pass = new PaintPass(widget, viewport, selection);
    this.#activeId = (this.#painter ??= new Painter(widget)).paint(pass, focus.isOnCells, isRevealing);
    this.#rangeBoxes.paint(pass);
    widget.isOnlyScrolled = false;
  }
}
