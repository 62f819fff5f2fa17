/**
 * Calls back once anything else may have been put on the system's clipboard: the page copies, or the user goes to
 * another window. Ends with the signal.
 */
export function watchClipboard(document: Document, signal: AbortSignal, onStale: () => void): void {
  const window = document.defaultView;
  for (const type of ['copy', 'cut']) window?.addEventListener(type, onStale, { capture: true, signal });
  window?.addEventListener('blur', onStale, { signal });
}

/** Copies from a menu. The old command, unlike `navigator.clipboard`, works on pages without TLS. */
export function copyByCommand(document: Document, write: (data: DataTransfer) => void): void {
  const listening = new AbortController();
  const listener = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'copy') write((event as ClipboardEvent).clipboardData!);
  };
  for (const type of ['beforecopy', 'copy']) {
    document.addEventListener(type, listener, { capture: true, signal: listening.signal });
  }
  document.execCommand('copy');
  listening.abort();
}

/** Reads for a menu. Rejects if the browser refuses. */
export async function readByCommand(document: Document): Promise<{ text: string; html: string }> {
  const { clipboard } = document.defaultView!.navigator;
  // Otherwise Chromium drops the style sheet, in which Excel names its separators and its text cells.
  const options = { unsanitized: ['text/html'] };
  const [item] = await (clipboard.read as (options: object) => Promise<ClipboardItems>)(options);
  const read = async (type: string): Promise<string> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : '';
  return { text: await read('text/plain'), html: await read('text/html') };
}
