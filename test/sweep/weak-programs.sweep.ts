// Whole programs under `memory: c11`: what litmus programs lack, such as objects, primitives and loops.
import { describe, expect, test as anyTest } from "vitest";
import { runProgram } from "../../grader/index.ts";

const test = anyTest.skipIf(process.env.INTERLEAVE_SHORT_SWEEP);

const programOf = (body) => `
import { assert, AtomicInt, AtomicIntArray, AtomicMarkableRef, AtomicRef, AtomicStampedRef,
  Channel, fence, Mutex, Semaphore, spawn } from "interleave";
class Box { next: Box | null = null; constructor(public value: number) {} }
function together(...bodies: (() => unknown)[]): void { for (const task of bodies.map((body) => spawn(body))) task.join(); }
export default function main(): void {
const [x, y] = [new AtomicInt(0), new AtomicInt(0)];
let data = 0;
${body}
}`;

/** The kind of failure, or else the verdict. A failed assertion is an `exception`, and an endless spin a `deadlock`. */
async function resultOf(body, settings = {}) {
  const { verdict, message, trace } = await runProgram(programOf(body), { memory: "c11", budget: 20_000, ...settings });
  return verdict === "rejected" ? message : (trace?.kind ?? verdict);
}

describe("an object that is published without a release", () => {
  test.each([
    ["a node", "new Box(1)", "it.value"],
    ["an array's element", "[1, 2]", "it[0]"],
    ["an array's length", "[1, 2]", "it.length"],
    ["an array that is spread", "[1, 2]", "[...it]"],
    ["a record", "{ a: 1 }", "it.a"],
    ["a record's keys", "{ a: 1 }", "Object.keys(it)"],
    ["a Map", "new Map([[1, 2]])", "it.get(1)"],
    ["a Set", "new Set([1])", "it.size"],
    ["an atomic", "new AtomicInt(1)", "it.get()"],
    ["a closure", "((n: number) => () => n)(x.get())", "it()"],
  ])("%s", async (_, make, use) => {
    const publish = (ordering) => `const make = () => (${make});
      const slot = new AtomicRef<ReturnType<typeof make> | null>(null);
      together(() => slot.set(make(), "${ordering}"), () => { const it = slot.get("acquire"); return it && ${use}; });`;
    expect([await resultOf(publish("relaxed")), await resultOf(publish("release"))]).toEqual(["race", "proved"]);
  });
});

const withSlot = (writer, reader = `slot.get("acquire")?.value`) =>
  `const slot = new AtomicRef<Box | null>(null); together(() => { ${writer} }, () => ${reader});`;
const passing = (give, take) =>
  `together(() => { x.set(1, "relaxed"); ${give} }, () => { if (${take}) assert(x.get("relaxed") === 1); });`;

const CASES = {
  "a release fence covers what was made before it": [
    "proved",
    withSlot(`const box = new Box(1); fence("release"); slot.set(box, "relaxed");`),
  ],
  "a release fence does not cover what is made after it": [
    "race",
    withSlot(`fence("release"); slot.set(new Box(1), "relaxed");`),
  ],
  "a release fence does not cover a later write to a private object": [
    "race",
    withSlot(`const box = new Box(1); fence("release"); box.value = 2; slot.set(box, "relaxed");`),
  ],
  "an earlier release does not cover a later write to a private object": [
    "race",
    `const slot = new AtomicRef<number[] | null>(null);
    together(() => { const list = [1]; x.set(1, "release"); list.push(2); slot.set(list, "relaxed"); },
      () => x.get("acquire") === 1 && slot.get("relaxed")?.length);`,
  ],
  "a release elsewhere covers an object that is published later": [
    "proved",
    withSlot(
      `const box = new Box(1); x.set(1, "release"); slot.set(box, "relaxed");`,
      `x.get("acquire") === 1 && slot.get("relaxed")?.value`,
    ),
  ],
  "a reference may be compared without acquiring its object": [
    "proved",
    withSlot(`slot.set(new Box(1), "relaxed");`, `slot.get("relaxed") === null`),
  ],
  "an old write keeps its object alive": [
    "exception",
    withSlot(
      `slot.set(new Box(1), "release"); slot.set(new Box(2), "release"); y.set(1, "relaxed");`,
      `assert(y.get("relaxed") === 0 || slot.get("acquire")?.value !== 1)`,
    ),
  ],
  "an object that was taken back can still be read through an old write": [
    "race",
    withSlot(
      `const box = new Box(1); slot.set(box, "release"); slot.set(null, "release"); box.value = 2; y.set(1, "relaxed");`,
      `y.get("relaxed") === 1 && slot.get("acquire")?.value`,
    ),
  ],
  "an atomic that was private has its old values": [
    "exception",
    `const slot = new AtomicRef<AtomicInt | null>(null);
    together(() => { const own = new AtomicInt(0); fence("release"); own.set(1, "relaxed"); slot.set(own, "relaxed"); },
      () => assert(slot.get("acquire")?.get("relaxed") !== 0));`,
  ],
  "a mutex orders relaxed accesses": [
    "proved",
    `const mutex = new Mutex(); const locked = (body: () => number) => { mutex.lock(); const result = body(); mutex.unlock(); return result; };
    ${passing(`locked(() => (data = 1));`, `locked(() => data) === 1`)}`,
  ],
  "a channel orders relaxed accesses": [
    "proved",
    `const channel = new Channel<number>(1); ${passing(`channel.send(1);`, `channel.receive()`)}`,
  ],
  "a semaphore orders relaxed accesses": [
    "proved",
    `const permits = new Semaphore(0); ${passing(`permits.release();`, `permits.tryAcquire()`)}`,
  ],
  "two different mutexes order nothing": [
    "exception",
    `const [a, b] = [new Mutex(), new Mutex()];
    ${passing(`a.lock(); a.unlock(); y.set(1, "relaxed");`, `y.get("relaxed") === 1 && (b.lock(), b.unlock(), true)`)}`,
  ],
  "starting and ending other threads orders nothing": [
    "exception",
    passing(`spawn(() => {}).join(); y.set(1, "relaxed");`, `y.get("relaxed") === 1 && spawn(() => true).join()`),
  ],
  "a stamped reference is read as a whole": [
    "proved",
    `const pair = new AtomicStampedRef(0, 0);
    together(() => { pair.set(1, 1, "relaxed"); pair.compareAndSet(1, 2, 1, 2, "relaxed"); }, () => pair.set(3, 3, "relaxed"),
      () => { const [value, stamp] = pair.get("relaxed"); assert(value === stamp); });`,
  ],
  "a stamped reference releases": [
    "proved",
    `const pair = new AtomicStampedRef(0, 0); ${passing(`pair.compareAndSet(0, 0, 0, 1, "release");`, `pair.getStamp("acquire") === 1`)}`,
  ],
  "a relaxed mark does not": [
    "exception",
    `const pair = new AtomicMarkableRef(0, false); ${passing(`pair.attemptMark(0, true, "relaxed");`, `pair.isMarked("acquire")`)}`,
  ],
  "each element of an atomic array is a place of its own": [
    "exception",
    `const all = new AtomicIntArray(2);
    together(() => { all.set(0, 1, "relaxed"); all.set(1, 1, "relaxed"); }, () => assert(all.get(1, "relaxed") <= all.get(0, "relaxed")));`,
  ],
  "threads may write different elements of a plain array": [
    "proved",
    `const all = [0, 0]; together(() => (all[0] = 1), () => (all[1] = all.length), () => x.get("relaxed"));`,
  ],
  "a relaxed spin ends": ["proved", `together(() => x.set(1, "relaxed"), () => { while (x.get("relaxed") === 0); });`],
  "a spin on two places ends": [
    "proved",
    `together(() => { x.set(1, "relaxed"); y.set(1, "relaxed"); }, () => { while (x.get("relaxed") + y.get("relaxed") < 2); });`,
  ],
  "a spin with fences ends": [
    "proved",
    `together(() => { data = 1; x.set(1, "release"); }, () => { while (x.get("relaxed") === 0) fence(); fence("acquire"); data++; });`,
  ],
  "a spin on a failing compareAndSet ends": [
    "proved",
    `together(() => x.set(1, "relaxed"), () => { while (!x.compareAndSet(1, 2, "relaxed")); });`,
  ],
  "a test-and-set lock has few states": [
    "proved",
    `const pass = () => { while (x.getAndSet(1, "acquire") === 1); data++; x.set(0, "release"); }; together(pass, pass, pass);`,
  ],
  "so has one that tests before it sets": [
    "proved",
    `const pass = () => { do while (x.get("relaxed") === 1); while (x.getAndSet(1, "acquire") === 1); data++; x.set(0, "release"); }; together(pass, pass);`,
  ],
  "a spin on a value that was replaced does not end": [
    "deadlock",
    `together(() => { x.set(1, "relaxed"); x.set(2, "relaxed"); }, () => { while (x.get("relaxed") !== 1); });`,
  ],
  "a stale read leads into a spin that does not end": [
    "deadlock",
    `together(() => { x.set(1, "relaxed"); y.set(1, "relaxed"); },
      () => { while (y.get("relaxed") === 0); if (x.get("relaxed") === 0) while (y.get("relaxed") === 1); });`,
  ],
  "store buffering loses a wake-up": [
    "deadlock",
    `const bell = new Semaphore(0);
    together(() => { x.set(1, "release"); if (y.get("acquire") === 1) bell.release(); },
      () => { y.set(1, "release"); if (x.get("acquire") === 0) bell.acquire(); });`,
  ],
  "a futex loses none": [
    "proved",
    `together(() => { x.set(1, "relaxed"); x.notifyAll(); }, () => { while (x.get("relaxed") === 0) x.wait(0); });`,
  ],
};

test.each(Object.entries(CASES))("%s", async (_, [expected, body]) => {
  expect(await resultOf(body)).toBe(expected);
});

test.each([
  "a release fence does not cover what is made after it",
  "an old write keeps its object alive",
  "a spin on a failing compareAndSet ends",
  "store buffering loses a wake-up",
])("sampled: %s", async (name) => {
  const [expected, body] = CASES[name];
  for (const strategy of ["random", "pct"])
    expect(await resultOf(body, { strategy, budget: 300 })).toBe(expected === "proved" ? "passed" : expected);
});
