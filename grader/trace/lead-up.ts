// What it took to get to a long failure, in a sentence or two.
import type { Turn } from "../runtime/scenario.ts";
import { count, joinWords } from "../support/phrases.ts";
import type { Narrator } from "./narrator.ts";

/** A call that comes back to one step this often, with other calls returning in between, is retrying. */
const MANY_TRIES = 5;
const MAX_EVENTS = 2;

/** Such as `255 calls each of put and take`, or `64 calls of push and 3 calls of pop`. */
export function describeWarmUp(turns: readonly Turn[]): string {
  const counts = new Map<string, number>();
  for (const { calls } of turns) for (const { method } of calls) counts.set(method, (counts.get(method) ?? 0) + 1);
  const parts = [...new Set(counts.values())].map((times) => {
    const methods = [...counts.keys()].filter((method) => counts.get(method) === times);
    return `${count(times, "call")} ${methods.length > 1 ? "each " : ""}of ${joinWords(methods)}`;
  });
  return parts.length > 2 ? joinWords(parts) : parts.join(", and ");
}

/** The message, with the warm-up before it, and after it the retries and long waits among the first `length` steps. */
export function withLeadUp(message: string, narrator: Narrator, length: number): string {
  const { before } = narrator.question.scenario;
  const waits = new Set(narrator.leaps.flatMap(({ at, sentence }) => (at < length ? [sentence] : [])));
  const events = [...describeRetries(narrator, length), ...waits].slice(0, MAX_EVENTS);
  return [
    before ? `After ${describeWarmUp(before)}: ${message}` : message,
    ...(events.length > 0 ? [`On the way, ${events.join(", and ")}.`] : []),
  ].join(" ");
}

function describeRetries({ steps, places }: Narrator, length: number): string[] {
  let most = { tries: MANY_TRIES - 1, sentence: [] as string[] };
  let returns = 0;
  const open = new Map<number, { call: string; tries: Map<number, { count: number; returns: number }> }>();
  for (const [at, { thread, line, starts, returns: ends }] of steps.slice(0, length).entries()) {
    if (starts) open.set(thread, { call: starts, tries: new Map() });
    const own = open.get(thread);
    const earlier = own?.tries.get(places[at]);
    if (own && earlier?.returns !== returns) {
      const tries = (earlier?.count ?? 0) + 1;
      own.tries.set(places[at], { count: tries, returns });
      const sentence = `thread ${thread} tries ${count(tries, "time")} at line ${line} in one ${own.call} while other calls get through`;
      if (tries > most.tries) most = { tries, sentence: [sentence] };
    }
    if (ends) returns++;
  }
  return most.sentence;
}
