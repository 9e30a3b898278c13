// What it took to get to a long failure, in a sentence or two.
import { atPlace, describePlaces, isSamePlace, type Place } from "../program/place.ts";
import type { Turn } from "../runtime/scenario.ts";
import { count, joinWords } from "../support/phrases.ts";
import type { Narrator } from "./narrator.ts";
import type { Wording } from "./wording.ts";

/** A call that comes back to one step this often, with other calls returning in between, is retrying. */
const MANY_TRIES = 5;
const MAX_EVENTS = 2;

/** Such as `255 calls each of put and take`, or `64 calls of push and 3 calls of pop`. */
export function describeWarmUp(turns: readonly Turn[], wording: Wording): string {
  const counts = new Map<string, number>();
  for (const { calls } of turns)
    for (const { method } of calls.map((call) => wording.renamed(call)))
      counts.set(method, (counts.get(method) ?? 0) + 1);
  const parts = [...new Set(counts.values())].map((times) => {
    const methods = [...counts.keys()].filter((method) => counts.get(method) === times);
    return `${count(times, "call")} ${methods.length > 1 ? "each " : ""}of ${joinWords(methods)}`;
  });
  return parts.length > 2 ? joinWords(parts) : parts.join(", and ");
}

/** The message with its warm-up, and then the retries, long waits and spurious wake-ups among the first `length` steps. */
export function withLeadUp(message: string, narrator: Narrator, length: number): string {
  const { before } = narrator.question.scenario;
  const opening = before ? afterWarmUp(message, describeWarmUp(before, narrator.wording)) : message;
  return [opening, ...describeLeadUp(narrator, length)].join(" ");
}

/** One sentence, or none. */
export function describeLeadUp(narrator: Narrator, length: number): string[] {
  const events = [...(narrator.machine.program ? [] : [describeRetries]), describeSpins, describeWakeUps]
    .flatMap((describe) => describe(narrator, length))
    .slice(0, MAX_EVENTS);
  return events.length > 0 ? [`On the way, ${events.join(", and ")}.`] : [];
}

/** A message that opens with the name of its failure, as in `Data race: …`, keeps that in front. */
function afterWarmUp(message: string, warmUp: string): string {
  const [name] = /^[A-Z][a-z -]+(?=: )/.exec(message) ?? [];
  if (name) return `${name} after ${warmUp}${message.slice(name.length)}`;
  return `After ${warmUp}, ${message.replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase())}`;
}

function describeSpins(narrator: Narrator, length: number): string[] {
  const { steps, longWaits, spuriousWakeUps } = narrator;
  const spins = [...longWaits].filter(([at]) => at < length && !spuriousWakeUps.has(at));
  const sentences = spins.map(([at, { usesUp }]) => {
    const turns = turnsOfWait(narrator, at);
    const action = usesUp ? `uses up its ${count(turns, "spin")}` : `spins ${count(turns, "time")}`;
    return `thread ${steps[at].thread} ${action}${atPlace(steps[at])}`;
  });
  return [...new Set(sentences)];
}

/** The turns of a leap, and those of the same wait that were taken step by step before and after it. */
function turnsOfWait({ steps, longWaits }: Narrator, at: number): number {
  const leap = longWaits.get(at)!;
  const period = Math.round(leap.steps / leap.turns);
  const own = steps.filter(({ thread }) => thread === steps[at].thread);
  const position = own.indexOf(steps[at]);
  const isTurn = (index: number): boolean => isSamePlace(own[index], steps[at]) && !own[index].folded;
  let { turns } = leap;
  for (let index = position - 1; isTurn(index) && !own[index].returns; index -= period) turns++;
  for (let index = position + period; isTurn(index) && !own[index].starts; index += period) turns++;
  return turns;
}

function describeWakeUps({ steps, longWaits, spuriousWakeUps }: Narrator, length: number): string[] {
  const byThread = new Map<number, { times: number; places: Place[] }>();
  for (const at of [...spuriousWakeUps].filter((at) => at < length)) {
    const { thread } = steps[at];
    const { times, places } = byThread.get(thread) ?? { times: 0, places: [] };
    byThread.set(thread, { times: times + (longWaits.get(at)?.turns ?? 1), places: [...places, steps[at]] });
  }
  // One wake-up is plain to see among the steps.
  const repeated = [...byThread].filter(([, { times }]) => times > 1);
  return repeated.map(([thread, { times, places }]) => {
    const where = describePlaces(places);
    return `thread ${thread} wakes spuriously ${count(times, "time")}${where && ` at ${where}`}`;
  });
}

function describeRetries({ steps, places }: Narrator, length: number): string[] {
  let most = { tries: MANY_TRIES - 1, sentence: [] as string[] };
  let returns = 0;
  const open = new Map<number, { call: string; tries: Map<number, { count: number; returns: number }> }>();
  for (const [at, { thread, starts, returns: ends }] of steps.slice(0, length).entries()) {
    if (starts) open.set(thread, { call: starts, tries: new Map() });
    const own = open.get(thread);
    const earlier = own?.tries.get(places[at]);
    if (own && earlier?.returns !== returns) {
      const tries = (earlier?.count ?? 0) + 1;
      own.tries.set(places[at], { count: tries, returns });
      const sentence = `thread ${thread} tries ${count(tries, "time")}${atPlace(steps[at])} in one ${own.call} while other calls get through`;
      if (tries > most.tries) most = { tries, sentence: [sentence] };
    }
    if (ends) returns++;
  }
  return most.sentence;
}
