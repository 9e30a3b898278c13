import { TooMany } from "./too-many.ts";

export const MAX_OPEN_STREAMS = 30;

const open = new Map<string, number>();

/** Holds one of a person's places for as long as the stream lasts. */
export async function* countedStream<T>(
  userId: string,
  values: AsyncGenerator<T>,
  signal: AbortSignal,
): AsyncGenerator<T> {
  if (signal.aborted) return;
  const count = open.get(userId) ?? 0;
  if (count >= MAX_OPEN_STREAMS) {
    throw new TooMany(`You are already following ${MAX_OPEN_STREAMS} results. Close some tabs.`, 5);
  }
  open.set(userId, count + 1);
  let isHeld = true;
  function release(): void {
    if (!isHeld) return;
    isHeld = false;
    const left = open.get(userId)! - 1;
    if (left > 0) open.set(userId, left);
    else open.delete(userId);
  }
  // Nobody resumes a generator whose client left before the answer began.
  signal.addEventListener("abort", release);
  try {
    yield* values;
  } finally {
    release();
  }
}
