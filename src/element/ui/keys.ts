export function isApple(): boolean {
  return /^(Mac|iP)/.test(navigator.platform);
}

/** Spells a chord in the style of the user's platform. */
export function formatChord(chord: string): string {
  return isApple() ? chord.replace('Ctrl+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥') : chord;
}

/** Whether a key belongs to an input method. Safari ends the composition before its confirming Enter arrives. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** False with Alt down, because Windows reports AltGr as Ctrl with Alt. */
export function hasCtrlOrCmd(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey) && !event.altKey;
}

/** The key's name, or its code where the name would mislead. */
export function keyOf({ key, code, altKey, shiftKey }: KeyboardEvent): string {
  // WebKitGTK gives Shift+Tab no name.
  if (key === 'Unidentified' && code === 'Tab') return code;
  // The keypad's decimal key follows the keyboard's layout, which need not match the sheet's locale.
  if (code === 'NumpadDecimal' && /^[.,]$/.test(key)) return code;
  // On a Mac, Option turns `=` into `≠`.
  return altKey && !shiftKey && key === '≠' && code === 'Equal' ? '=' : key;
}

/** A key with its modifiers, such as `Ctrl+Shift+Z`. Cmd counts as Ctrl, and letters of any layout as Latin ones. */
export function chordOf(event: KeyboardEvent): string {
  const { code, shiftKey, altKey } = event;
  const key = keyOf(event);
  const isForeignLetter = /^[^ -~]$/.test(key) && code.startsWith('Key');
  const name = isForeignLetter ? code[3] : key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key;
  // Shift is dropped for symbols, since layouts differ in which ones need it.
  const hasShift = shiftKey && /^[A-Z]/.test(name);
  return `${hasCtrlOrCmd(event) ? 'Ctrl+' : altKey ? 'Alt+' : ''}${hasShift ? 'Shift+' : ''}${name}`;
}

/** Keeps the browser and the page from handling an event too. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** The index that a chord focuses in a row of controls, wrapping at the ends; `undefined` for other chords. */
export function focusIndexAfter(
  chord: string,
  index: number,
  count: number,
  isRightToLeft: boolean,
): number | undefined {
  const forwards = isRightToLeft ? -1 : 1;
  const targets: Record<string, number> = {
    ArrowRight: index + forwards,
    ArrowLeft: index - forwards,
    Home: 0,
    End: -1,
  };
  return chord in targets ? (targets[chord] + count) % count : undefined;
}
