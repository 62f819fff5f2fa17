/** The error for a file that is an xlsx file, but a broken one. */
export function damaged(cause: string): Error {
  return new Error(`The xlsx file is damaged: ${cause}.`);
}
