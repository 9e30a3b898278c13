import {
  $canBeInterrupted,
  $fail,
  $fence,
  $hole,
  $loadSlot,
  $newThreadSlots,
  $pause,
  $randomInt,
  $standAside,
  $storeSlot,
  $threadCount,
  $threadId,
} from "interleave:intrinsics";
import { interrupted, InterruptedError } from "./interrupts.ts";

export function threadId(): number {
  return $threadId();
}

export function threadCount(): number {
  return $threadCount();
}

export function pause(): void {
  $pause();
}

export function sleep(): void {
  $standAside();
  if ($canBeInterrupted() && interrupted()) throw new InterruptedError();
}

export function randomInt(bound: number): number {
  return $randomInt(bound);
}

export function fence(order?: string): void {
  $fence(order);
}

export function assert(condition: boolean, message?: string): void {
  if (!condition) $fail(message === undefined ? "an assertion failed" : `an assertion failed: ${message}`);
}

export class ThreadLocal<T> {
  readonly #values = $newThreadSlots<T>();
  readonly #initial: () => T;

  constructor(initial: () => T) {
    this.#initial = initial;
  }

  get(): T {
    if ($loadSlot(this.#values, $threadId()) === $hole()) {
      const initial = this.#initial;
      $storeSlot(this.#values, $threadId(), initial());
    }
    return $loadSlot(this.#values, $threadId());
  }

  set(value: T): void {
    $storeSlot(this.#values, $threadId(), value);
  }
}
