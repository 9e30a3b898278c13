import type { TestResult } from "../grader/formats.ts";

/** Each write makes every watcher read again, so tests that finish within this many milliseconds share one. */
const GATHERING = 250;

export interface ProgressNotes {
  add(test: TestResult): void;
  /** Drops what is not written yet, and waits for a write that is under way. */
  end(): Promise<void>;
}

export function noteProgress(write: (finished: TestResult[]) => Promise<void>): ProgressNotes {
  const finished: TestResult[] = [];
  let written = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  return {
    add(test) {
      finished.push(test);
      timer ??= setTimeout(() => {
        timer = undefined;
        // Progress is only for show, so losing some is no fault.
        written = written.then(() => write(finished)).catch(() => undefined);
      }, GATHERING);
    },
    end() {
      clearTimeout(timer);
      return written;
    },
  };
}
