import { minify as terser } from 'terser';

/** A Rollup output plugin that runs Terser. */
export function minify() {
  return {
    name: 'minify',
    renderChunk: (code) =>
      terser(code, {
        ecma: 2022,
        compress: { passes: 2 },
        // A page that declares no encoding has its scripts read as Windows-1252.
        format: { comments: false, ascii_only: true },
      }),
  };
}
