/** Calls `onStale` when the system clipboard may have changed: the page copies, or the window loses the focus. */
export function watchClipboard(document: Document, signal: AbortSignal, onStale: () => void): void {
  const window = document.defaultView;
  for (const type of ['copy', 'cut']) window?.addEventListener(type, onStale, { capture: true, signal });
  window?.addEventListener('blur', onStale, { signal });
}

/** Uses `execCommand`, which unlike `navigator.clipboard` works on pages without TLS. */
export function writeSystemClipboard(document: Document, write: (data: DataTransfer) => void): void {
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

/** Rejects if the browser denies access. */
export async function readSystemClipboard(document: Document): Promise<{ text: string; html: string }> {
  const { clipboard } = document.defaultView!.navigator;
  // Otherwise Chromium drops the style sheet, in which Excel names its separators and its text cells.
  const options = { unsanitized: ['text/html'] };
  const [item] = await (clipboard.read as (options: object) => Promise<ClipboardItems>)(options);
  const read = async (type: string): Promise<string> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : '';
  return { text: await read('text/plain'), html: await read('text/html') };
}
