export const TIMEOUT_STRINGS = {
  tookTooLong: 'The calculation was taking long, so the change was taken back.',
  mayFreeze: 'If you run it anyway, the page will not respond until it is done.',
  runAnyway: 'Run anyway',
};

export type TimeoutStrings = typeof TIMEOUT_STRINGS;
