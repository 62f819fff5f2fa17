/** A long task for time slicing: it yields often, with the fraction that is done. */
export type SlicedWork<Result> = Generator<number, Result>;

export interface SliceOptions {
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called with the fraction that is done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

const SLICE_MILLISECONDS = 12;

export function runAtOnce<Result>(work: SlicedWork<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Uses a message, because browsers throttle timers to one a second in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Lets the event loop run between slices of the work. */
export async function runInSlices<Result>(
  work: SlicedWork<Result>,
  { signal, onProgress }: SliceOptions,
): Promise<Result> {
  for (let start = Date.now(), done = 0; ;) {
    signal?.throwIfAborted();
    const step = work.next();
    if (step.done) {
      onProgress?.(1);
      return step.value;
    }
    if (Date.now() - start > SLICE_MILLISECONDS) {
      onProgress?.((done = Math.max(done, step.value)));
      await nextTask();
      start = Date.now();
    }
  }
}

/** Maps the work's progress onto the interval from `start` to `end`. */
export function* scaleProgress<Result>(
  work: SlicedWork<Result>,
  start: number,
  end: number,
): SlicedWork<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield start + step.value * (end - start);
  }
}
