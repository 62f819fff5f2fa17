import { separatorsOf } from '../../../format/locale.js';
import { currentSerial, durationText, isoDate } from '../../../formula/date-serial.js';
import { enterUserInput } from '../../../sheet/entries/user-input/enter-user-input.js';
import type { Command } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import type { Feature } from '../../core/feature.js';
import { spanOver } from '../../selection/selection-span.js';
import { guessSumRange, sumsFor } from './auto-sum.js';
import type { QuickEntryStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'status' | 'actions' | 'selection' | 'editor' | 'pointing'>;

const MINUTES_PER_DAY = 1440;

function autoSum(
  { widget, status, actions, selection, editor, pointing }: Needs,
  strings: QuickEntryStrings,
): void {
  const { model } = widget;
  if (selection.isSingle) {
    const summed = guessSumRange(model, selection.active);
    editor.open('=SUM()');
    if (!editor.isOpen) return;
    // The guess is left as a pointed reference, which arrows or a drag replace.
    editor.field.setSelectionRange('=SUM('.length, '=SUM('.length);
    if (summed) pointing.point(spanOver(summed));
    return;
  }
  const sums = selection.areas.flatMap((area) => sumsFor(model, area));
  if (!sums.length) return status.inform(strings.nothingToSum);
  actions.run('edit', () => {
    const size: [number, number] = [0, 0];
    for (const [{ row, column }, formula] of sums) {
      enterUserInput(model, row, column, formula);
      size[0] = Math.max(size[0], row + 1);
      size[1] = Math.max(size[1], column + 1);
    }
    actions.checkFits(size);
    return size;
  });
}

function timeNow(): string {
  return durationText(Math.floor((currentSerial() % 1) * MINUTES_PER_DAY) / MINUTES_PER_DAY);
}

/** Two commands for a key that types a text: over the active cell, and at the caret while editing. */
function typingKey({ editor }: Needs, command: Omit<Command, 'run'>, text: () => string): Command[] {
  return [
    { ...command, run: () => editor.open(text()) },
    {
      ...command,
      id: `${command.id}-at-caret`,
      help: undefined,
      whileEditing: true,
      // In a formula a date would be a subtraction, and a time a range.
      isEnabled: () => editor.text[0] !== '=' || text().length === 1,
      run: () => editor.replaceSelected(text()),
    },
  ];
}

/** AutoSum, and the keys that type the date, the time and the decimal mark. */
export const QUICK_ENTRY: Feature<QuickEntryStrings> = {
  create(core, strings) {
    const { widget, editor } = core;
    // A formula always takes a point, where a comma could also separate two arguments.
    const decimalMark = (): string =>
      editor.text[0] === '=' ? '.' : separatorsOf(widget.model.locale).decimal;
    return {
      commands: [
        {
          id: 'auto-sum',
          label: () => strings.autoSum,
          keys: ['Alt+='],
          help: 'Sum the numbers above or before the cell, or those of each selected column',
          icon: 'M12 4.5V3H4l4.5 5L4 13h8v-1.5',
          edits: true,
          run: () => autoSum(core, strings),
        },
        ...typingKey(core, { id: 'today', keys: ['Ctrl+;'], help: "Type today's date" }, () =>
          isoDate(Math.floor(currentSerial()))!,
        ),
        ...typingKey(core, { id: 'now', keys: ['Ctrl+:'], help: 'Type the time' }, timeNow),
        ...typingKey(
          core,
          {
            id: 'decimal-mark',
            keys: ['NumpadDecimal'],
            keysInManual: "The keypad's point",
            help: "Type the locale's decimal mark; in a formula, a point",
          },
          decimalMark,
        ),
      ],
    };
  },
};
