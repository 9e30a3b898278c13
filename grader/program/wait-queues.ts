// A queue of threads in one value, so that it costs a state a single word, and needs no shared access of its own.
// The empty queue is 0, and any other is positive. Equal queues are equal values.
import { MAX_THREADS } from "./limits.ts";
import type { Primitive } from "./program.ts";

/** A number has a hexadecimal digit for each thread: its id plus one, with the front lowest. A bigint has three. */
export type WaitQueue = number | bigint;

const WIDE_DIGITS = 3;
/** A bigint ends in these, which keeps it above every number. */
const WIDE_END = "0".repeat(14);

/** Each sleeper looks for itself whenever a long queue changes, so the latest one is kept unpacked. */
let latest: { queue: bigint; threads: number[] } = { queue: 0n, threads: [] };

export function threadsInQueue(queue: Primitive): readonly number[] {
  const threads: number[] = [];
  if (typeof queue !== "bigint") {
    for (let rest = Number(queue); rest >= 1; rest = Math.floor(rest / 16)) threads.push((rest % 16) - 1);
    return threads;
  }
  if (queue === latest.queue) return latest.threads;
  const digits = queue.toString(16);
  for (let end = digits.length - WIDE_END.length; end > 0; end -= WIDE_DIGITS)
    threads.push(parseInt(digits.slice(Math.max(end - WIDE_DIGITS, 0), end), 16) - 1);
  latest = { queue, threads };
  return threads;
}

function queueOf(threads: number[]): WaitQueue {
  if (threads.every((thread) => thread < MAX_THREADS))
    return threads.reduceRight((queue, thread) => 16 * queue + thread + 1, 0);
  const digits = threads.map((thread) => (thread + 1).toString(16).padStart(WIDE_DIGITS, "0"));
  return BigInt(`0x${digits.reverse().join("")}${WIDE_END}`);
}

// Every blocking call uses these, so a number is worked on as it is, and only a bigint is unpacked.

export function positionInQueue(queue: WaitQueue, thread: number): number {
  if (typeof queue === "bigint") return threadsInQueue(queue).indexOf(thread);
  for (let rest = queue, position = 0; rest >= 1; rest = Math.floor(rest / 16), position++)
    if (rest % 16 === thread + 1) return position;
  return -1;
}

/** Where the order of arrival does not matter, the queue is kept sorted, so that equal states look equal. */
export function addToQueue(queue: WaitQueue, thread: number, keepsOrder: boolean): WaitQueue {
  if (typeof queue === "bigint" || thread >= MAX_THREADS) {
    const threads = threadsInQueue(queue);
    const later = keepsOrder ? -1 : threads.findIndex((other) => other > thread);
    return queueOf(threads.toSpliced(later < 0 ? threads.length : later, 0, thread));
  }
  let [scale, rest] = [1, queue];
  for (; rest >= 1 && (keepsOrder || rest % 16 <= thread); rest = Math.floor(rest / 16)) scale *= 16;
  return (queue % scale) + (rest * 16 + thread + 1) * scale;
}

export function removeFromQueue(queue: WaitQueue, position: number): WaitQueue {
  if (position < 0) return queue;
  if (typeof queue === "bigint") return queueOf(threadsInQueue(queue).toSpliced(position, 1));
  let scale = 1;
  for (let left = position; left > 0; left--) scale *= 16;
  return (queue % scale) + Math.floor(queue / (16 * scale)) * scale;
}
