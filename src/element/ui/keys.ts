export function isApple(): boolean {
  return /^(Mac|iP)/.test(navigator.platform);
}

/** How the user's platform writes a chord. */
export function shortcut(chord: string): string {
  return isApple() ? chord.replace('Ctrl+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥') : chord;
}

/** Whether a key belongs to an input method. Safari ends the composition before its confirming Enter arrives. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Whether Ctrl or Cmd is down. Windows reports AltGr as Ctrl with Alt. */
export function isCommand(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey) && !event.altKey;
}

/** The key's name, or its code where the name would mislead. */
export function keyOf({ key, code, altKey, shiftKey }: KeyboardEvent): string {
  // WebKitGTK gives Shift+Tab no name.
  if (key === 'Unidentified' && code === 'Tab') return code;
  // The keypad's mark follows the keyboard's layout, which need not be the sheet's locale.
  if (code === 'NumpadDecimal' && /^[.,]$/.test(key)) return code;
  // On a Mac, Option makes another sign of it.
  return altKey && !shiftKey && key === '≠' && code === 'Equal' ? '=' : key;
}

/** A key with its modifiers, such as `Ctrl+Shift+Z`. Cmd counts as Ctrl, and letters of any layout as Latin ones. */
export function chordOf(event: KeyboardEvent): string {
  const { code, shiftKey, altKey } = event;
  const key = keyOf(event);
  const isForeignLetter = /^[^ -~]$/.test(key) && code.startsWith('Key');
  const name = isForeignLetter ? code[3] : key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key;
  // Which signs take Shift differs between layouts.
  const hasShift = shiftKey && /^[A-Z]/.test(name);
  return `${isCommand(event) ? 'Ctrl+' : altKey ? 'Alt+' : ''}${hasShift ? 'Shift+' : ''}${name}`;
}

/** Marks a key as ours, so that neither the browser nor the page around us acts on it too. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Where a chord takes the focus along a row of controls, which goes round at its ends. */
export function placeAfter(
  chord: string,
  place: number,
  count: number,
  isRightToLeft: boolean,
): number | undefined {
  const forwards = isRightToLeft ? -1 : 1;
  const places: Record<string, number> = {
    ArrowRight: place + forwards,
    ArrowLeft: place - forwards,
    Home: 0,
    End: -1,
  };
  return chord in places ? (places[chord] + count) % count : undefined;
}
