import { html, nothing, type TemplateResult } from 'lit';
import { isFormulaText, readInput } from '../../../sheet/entries/read-input.js';
import type { ConditionalFormats } from '../../../sheet/range-state/conditional/conditional-formats.js';
import type { RuleOperand } from '../../../sheet/range-state/conditional/types.js';
import type { Command } from '../../core/command.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import { dialogFooter, onEnter, readFormulaField, selectField, textField } from '../../ui/fields.js';
import { Popover } from '../../ui/popover.js';
import { anchorOfTool } from '../toolbar/anchor.js';
import { type FieldType, PRESETS, SCHEMES } from './presets.js';
import type { ConditionalFormatStrings, PresetLabel } from './strings.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'viewport' | 'selection' | 'focus'>;

const ID = 'conditional-format';

/** Adds a preset conditional format to the selection, or removes the selection's formats. */
export class PresetDialog implements Contribution {
  readonly commands: Command[] = [
    {
      id: ID,
      label: () => this.#strings.conditionalFormat,
      icon: 'M2.5 2.5h11v3h-11zM2.5 6.5h7.5v3H2.5zM2.5 10.5h4v3h-4z',
      edits: true,
      isOffered: () => this.#core.widget.shows('toolbar'),
      run: () => this.#toggle(),
    },
  ];
  readonly #core: Needs;
  readonly #strings: ConditionalFormatStrings;
  readonly #popover: Popover;
  #preset = PRESETS[0];
  #scheme = SCHEMES[0];
  #texts: string[] = [];
  #problem?: string;

  constructor(core: Needs, strings: ConditionalFormatStrings) {
    this.#core = core;
    this.#strings = strings;
    this.#popover = new Popover(core, {
      id: ID,
      role: 'dialog',
      label: () => strings.conditionalFormat,
      render: () => this.#render(),
      onKey: onEnter(() => this.#add()),
    });
  }

  #toggle(): void {
    if (this.#popover.isOpen) return this.#popover.close();
    this.#texts = [];
    this.#problem = undefined;
    this.#popover.open(anchorOfTool(this.#core.widget, ID));
  }

  #render(): TemplateResult {
    const { widget, selection } = this.#core;
    const formats = widget.model.rangeState.get('conditionalFormats');
    const count = new Set(selection.ranges.flatMap((range) => formats.layersIn(range))).size;
    const clear = (): void =>
      this.#edit((all) => selection.ranges.reduce((rest, range) => rest.clear(range), all));
    return html`${this.#select('highlightWhen', PRESETS, this.#preset, (preset) => (this.#preset = preset))}
    ${this.#preset.fields.map(([label, type], index) => this.#field(label, type, index))}
    ${this.#preset.hasNoColor ? nothing : this.#select('highlightColor', SCHEMES, this.#scheme, (scheme) => (this.#scheme = scheme))}
    ${dialogFooter(
      widget.strings,
      this.#problem,
      () => this.#popover.close(),
      () => this.#add(),
    )}
    ${
      count
        ? html`<hr />
            <button @click=${clear}>${this.#strings.clearHighlights(count)}</button>`
        : nothing
    }`;
  }

  #select<Choice extends { label: PresetLabel }>(
    label: PresetLabel,
    choices: readonly Choice[],
    chosen: Choice,
    choose: (choice: Choice) => void,
  ): TemplateResult {
    const options = choices.map((choice) => this.#strings[choice.label]);
    return selectField(this.#strings[label], options, choices.indexOf(chosen), (index) => {
      choose(choices[index]);
      this.#problem = undefined;
      this.#core.widget.update();
    });
  }

  #field(label: PresetLabel, type: FieldType, index: number): TemplateResult {
    const placeholder = type === 'formula' ? `=${this.#core.selection.address}>0` : undefined;
    return textField(
      this.#strings[label],
      this.#texts[index] ?? '',
      (text) => (this.#texts[index] = text),
      placeholder,
    );
  }

  #parse(text: string, type: FieldType): RuleOperand {
    const { model } = this.#core.widget;
    if (!text) throw new Error(this.#strings.highlightNeedsValue);
    if (type === 'text') return text;
    if (type === 'formula' || (type === 'value' && isFormulaText(text))) return readFormulaField(text, model);
    const value = readInput(text, model.locale);
    if (type === 'count' && !(Number.isInteger(value) && +value! >= 1))
      throw new Error(this.#strings.highlightNeedsCount);
    return typeof value === 'object' ? text : value;
  }

  /** As in Excel, a formula's references are relative to the active cell. */
  #add(): void {
    const { widget, selection } = this.#core;
    let operands: RuleOperand[];
    try {
      operands = this.#preset.fields.map(([, type], index) => this.#parse(this.#texts[index]?.trim(), type));
    } catch (error) {
      this.#problem = (error as Error).message;
      return widget.update();
    }
    const value = this.#preset.build(operands, this.#scheme);
    this.#edit((formats) => formats.add([{ areas: [...selection.ranges], value, origin: selection.active }]));
  }

  #edit(change: (formats: ConditionalFormats) => ConditionalFormats): void {
    const { widget, actions } = this.#core;
    this.#popover.close();
    actions.run(
      'style',
      () => void (widget.model.rangeState = widget.model.rangeState.update('conditionalFormats', change)),
    );
  }
}
