import { checkFileSize } from '../../../io/check-limit.js';

/** Streams the response, to throw as soon as it is too large. The blob's type includes the charset. */
export async function fetchBlob(url: string, signal: AbortSignal): Promise<Blob> {
  const { ok, status, statusText, headers, body } = await fetch(url, { signal });
  if (!ok) throw new Error(`HTTP ${status} ${statusText}`);
  checkFileSize(Number(headers.get('content-length')));
  const reader = body?.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let step = await reader?.read(); step?.value; step = await reader?.read()) {
    size += step.value.length;
    checkFileSize(size);
    chunks.push(step.value);
  }
  return new Blob(chunks, { type: headers.get('content-type') ?? '' });
}
