import type { Command } from './command.js';
import type { Status } from './status.js';
import type { Widget } from './widget.js';

interface Needs {
  widget: Widget;
  status: Status;
}

export class Commands {
  readonly #core: Needs;

  constructor(core: Needs) {
    this.#core = core;
  }

  get all(): Command[] {
    return this.#core.widget.contributions.all.flatMap(({ commands }) => commands ?? []);
  }

  get offered(): Command[] {
    const { isReadOnly } = this.#core.widget;
    return this.all.filter((command) => !(command.edits && isReadOnly) && (command.isOffered?.() ?? true));
  }

  withId(id: string): Command | undefined {
    return this.all.find((command) => command.id === id);
  }

  forKey(chord: string, isEditing: boolean): Command | undefined {
    return this.all.findLast(
      (command) =>
        command.keys?.includes(chord) &&
        !command.hasNativeKeys &&
        !!command.whileEditing === isEditing &&
        (command.isOffered?.() ?? true),
    );
  }

  run(command: Command, event?: KeyboardEvent): unknown {
    const { widget, status } = this.#core;
    if (command.edits && widget.isReadOnly) return status.inform(widget.strings.readonly);
    if (command.isEnabled?.() === false) return undefined;
    const wasChecked = command.isChecked?.();
    const result = command.run(event);
    // After a shortcut, no focused button gives screen readers the new state.
    if (event && command.label && command.isChecked?.() !== wasChecked)
      status.announce((wasChecked ? widget.strings.switchedOff : widget.strings.switchedOn)(command.label()));
    return result;
  }
}
