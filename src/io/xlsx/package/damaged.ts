export function damaged(cause: string): Error {
  return new Error(`The xlsx file is damaged: ${cause}.`);
}
