import { on } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { progressOf } from "../grader/formats.ts";
import type { MutantValidation } from "../grader/library.ts";
import type { MutantsMessage } from "./mutants-thread.ts";
import { ProgressLine } from "./terminal/progress.ts";
import { printable } from "./terminal/text.ts";

/** Each thread loads a compiler and holds a search, so more would run short of memory before they ran short of cores. */
const MAX_THREADS = 4;

/** Tries an assignment on each core, and gives the results in the order of the names. */
export async function* tryMutants(names: string[]): AsyncGenerator<MutantValidation> {
  const progress = new ProgressLine();
  const workers = Array.from(
    { length: Math.min(names.length, availableParallelism(), MAX_THREADS) },
    () => new Worker(new URL("./mutants-thread.js", import.meta.url)),
  );
  const waiting: (() => void)[] = [];
  const idle = [...workers];

  async function inTurn(name: string, index: number): Promise<MutantValidation> {
    if (idle.length === 0) await new Promise<void>((resolve) => waiting.push(resolve));
    const worker = idle.pop()!;
    worker.postMessage(name);
    for await (const [message] of on(worker, "message") as AsyncIterable<[MutantsMessage]>) {
      if ("result" in message) {
        idle.push(worker);
        waiting.shift()?.();
        return message.result;
      }
      const { tried, total } = progressOf(message.findings);
      progress.say(`${printable(name)} (${index + 1} of ${names.length}): ${tried} of ${total} mutants tried…`);
    }
    throw new Error(`The thread that tried ${name} ended without an answer.`);
  }

  const results = names.map(inTurn);
  // A fault is thrown when its turn comes, and must not count as unhandled until then.
  void Promise.allSettled(results);
  try {
    for (const result of results) yield await result.finally(() => progress.clear());
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
