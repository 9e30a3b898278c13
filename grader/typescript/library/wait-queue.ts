// A queue of threads in one value, which is 0 when it is empty: see program/wait-queues.ts.
import { $native } from "interleave:intrinsics";

export function queueLength(queue: number): number {
  return queue === 0 ? 0 : $native("queue.length", queue);
}

export function queuePosition(queue: number, thread: number): number {
  return queue === 0 ? -1 : $native("queue.position", queue, thread);
}

export function queueAdd(queue: number, thread: number, keepsOrder: boolean): number {
  return $native("queue.add", queue, thread, keepsOrder);
}

export function queueRemove(queue: number, position: number): number {
  return $native("queue.remove", queue, position);
}

export function queueFirst(queue: number): number {
  return $native("queue.first", queue);
}
