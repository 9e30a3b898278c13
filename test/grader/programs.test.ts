import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NO_PROBLEM, suiteSchema } from "../../grader/formats.ts";
import { check, grade, loadProblem, replayFailure, runProgram } from "../../grader/index.ts";
import { addToQueue, positionInQueue, removeFromQueue, threadsInQueue } from "../../grader/program/wait-queues.ts";
import { jdk } from "../support/jdk.ts";

const IMPORTS = `import { assert, AtomicBool, AtomicInt, Mutex, Semaphore, spawn, threadId } from "interleave";`;
const program = (body) => `${IMPORTS}\nexport default function main(n = 0): void {\n${body}\n}`;
const outcomeOf = ({ verdict, trace }) => trace?.kind ?? verdict;
const run = async (body, settings?, options?) => outcomeOf(await runProgram(program(body), settings, options));

const CASES = new URL("../programs/", import.meta.url);

test.for(readdirSync(CASES))("%s gets its result", async (name, { skip }) => {
  skip(name.endsWith(".java") && !jdk, "No JDK is installed");
  const files = [{ name, text: readFileSync(new URL(name, CASES), "utf8") }];
  const { verdict, message, trace } = await runProgram(files);
  const expected = /^\/\/ expect: (\w+)/.exec(files[0].text)[1];
  expect(["proved", "passed"].includes(verdict) ? "holds" : verdict, message).toBe(expected);
  if (trace) expect(replayFailure(files, NO_PROBLEM, trace.replay).message).toBe(message);
});

test.each([
  ["proved", "let x = 1; const task = spawn(() => x++); assert(task.join() === 1 && x === 2 && task.join() === 1);"],
  ["proved", "const task = spawn(() => { throw new Error(); }); try { task.join(); assert(false); } catch {}"],
  ["exception", "spawn(() => { throw new Error(); });"],
  ["exception", "const go = new Semaphore(0); spawn(() => { go.acquire(); assert(false); }); go.release();"],
  ["deadlock", "const mutex = new Mutex(); spawn(() => mutex.lock()).join(); spawn(() => mutex.lock());"],
  ["proved", "const up = new AtomicBool(); spawn(() => up.set(true)); while (!up.get()) {}"],
  ["livelock", "const x = new AtomicInt(); spawn(() => { for (;;) x.set(1 - x.get()); });"],
  ["limit", "for (;;) spawn(() => {}).join();"],
])("%s: %s", async (expected, body) => expect(await run(body)).toBe(expected));

test("polling under a lock ends unless fairness is weak", async () => {
  const body = `const mutex = new Mutex(); let done = false;
    spawn(() => { mutex.lock(); done = true; mutex.unlock(); });
    for (let seen = false; !seen; mutex.unlock()) { mutex.lock(); seen = done; }`;
  expect(await run(body)).toBe("proved");
  expect(await run(body, { property: "deadlock-freedom" })).toBe("livelock");
});

test("of a program that runs for ever, the deadlock is reported", async () => {
  const body = `const forks = [new Mutex(), new Mutex()];
    for (const i of [0, 1]) spawn(() => { for (;;) { forks[i].lock(); forks[1 - i].lock(); forks[i].unlock(); forks[1 - i].unlock(); } });`;
  expect(await run(body)).toBe("deadlock");
});

test.each(["exhaustive", "random"])(
  "starting and joining order accesses, and nothing else does: %s",
  async (strategy) => {
    const settings = { property: "race-freedom", strategy, budget: 200 };
    const ordered = "let x = 0; x++; spawn(() => x++).join(); spawn(() => x++).join(); x++;";
    expect(await run(ordered, settings)).toMatch(/proved|passed/);
    expect(await run("let x = 0; const task = spawn(() => x++); x++; task.join();", settings)).toBe("race");
    expect(await run("let x = 0; spawn(() => x++); spawn(() => x++);", settings)).toBe("race");
  },
);

test("store buffering shows under TSO only", async () => {
  const body = `let [x, y] = [0, 0]; const task = spawn(() => ((x = 1), y)); y = 1; assert(x + task.join() > 0);`;
  expect([await run(body), await run(body, { memory: "tso" })]).toEqual(["proved", "exception"]);
});

describe("130 live threads", () => {
  const crowd = (each, permits = 130) => `const gate = new Semaphore(0, true); const mutex = new Mutex(); let count = 0;
    const arrived = new Semaphore(0); const flag = new AtomicBool();
    const tasks = Array.from({ length: 130 }, () => spawn(() => { arrived.release(); gate.acquire(); ${each} }));
    for (const _ of tasks) arrived.acquire();
    gate.release(${permits});
    for (const task of tasks) task.join();
    assert(count === 130);`;
  const LOCKED = "mutex.lock(); count++; mutex.unlock();";
  const settings = { budget: 200 };

  test("are sampled, and the report says so", async () => {
    const { verdict, message } = await runProgram(program(crowd(LOCKED)), settings);
    expect([verdict, message]).toEqual(["passed", expect.stringContaining("at most 12 threads")]);
  });

  test.each([
    ["exception", crowd("count++;"), undefined],
    ["deadlock", crowd(LOCKED, 129), undefined],
    ["livelock", crowd(`${LOCKED} while (threadId() === 129) flag.set(!flag.get());`), "deadlock-freedom"],
    ["race", crowd(`if (threadId() === 129) count++; else { ${LOCKED} }`), "race-freedom"],
  ])("%s is found, and replays", async (kind, body, property) => {
    const { trace, message } = await runProgram(program(body), { ...settings, property });
    expect(trace.kind).toBe(kind);
    expect(replayFailure(program(body), NO_PROBLEM, trace.replay).message).toBe(message);
  });
});

test("the one reader among many writers gets its turn", async () => {
  const body = `const [a, b] = [new AtomicInt(), new AtomicInt()];
    for (let i = 0; i < 40; i++) spawn(() => { a.set(1); b.set(1); });
    spawn(() => assert(a.get() === 0 || b.get() === 1));`;
  expect(await run(body, { budget: 20_000 })).toBe("exception");
});

describe("a sampled failure replays", () => {
  // A graph would also try the other thread's write, which no sampled run has made.
  const UNMADE_WRITE = `const box = { x: 0 }; const gate = new AtomicInt();
    spawn(() => { for (let i = 0; i < 30; i++) if (gate.get() !== 0) return; box.x = 1; }); gate.set(1);`;

  test.each([
    ["a fault", "safety", `${UNMADE_WRITE} assert(box.x === 5);`],
    ["a loop", "deadlock-freedom", `${UNMADE_WRITE} while (gate.get() !== 5 + box.x) {}`],
    [
      "a loop that grows, and makes more garbage than the heap holds",
      "deadlock-freedom",
      `for (let i = 0; i < 13; i++) spawn(() => {}).join();
      const count = new AtomicInt(); spawn(() => { while (new Array<number>(12).fill(count.getAndAdd(1))[0] >= 0) {} });`,
    ],
  ])("%s", async (_, property, body) => {
    const { trace, message } = await runProgram(program(body), { property, strategy: "random", budget: 5 });
    expect(replayFailure(program(body), NO_PROBLEM, trace.replay).message).toBe(message);
  });
});

test("many long loops together are no livelock", async () => {
  const body = `const count = new AtomicInt();
    for (let i = 0; i < 48; i++) spawn(() => { for (let turn = 0; turn < 100_000; turn++) count.getAndAdd(1); });`;
  expect(await run(body, { strategy: "random", budget: 1 })).toBe("passed");
});

test("a spin is found in a program with too many threads for a whole search", async () => {
  const body = `const up = new AtomicBool();
    for (let i = 0; i < 14; i++) spawn(() => { while (!up.get()) {} });
    up.set(true);`;
  expect(await run(body, { property: "no-busy-waiting", budget: 200 })).toBe("busy-waiting");
});

test.each([
  ["busy-waiting", "while (!up.get()) {}"],
  ["busy-waiting", "for (let seen = false; !seen; ) { lock.lock(); seen = up.get(); lock.unlock(); }"],
  ["passed", "for (let turn = 0; turn < 50 && !up.get(); turn++) {} gate.acquire();"],
])("a wait that begins only after a 13th thread has started is %s: %s", async (expected, wait) => {
  const body = `const [up, lock, gate] = [new AtomicBool(), new Mutex(), new Semaphore(0)];
    for (let i = 0; i < 13; i++) spawn(() => {}).join();
    spawn(() => { ${wait} });
    up.set(true);
    gate.release();`;
  expect(await run(body, { property: "no-busy-waiting", budget: 5000 })).toBe(expected);
});

test("a queue of threads is a list, and equal lists are equal values", () => {
  const queueOf = (threads) => threads.reduce((queue, thread) => addToQueue(queue, thread, true), 0);
  const threads = fc.uniqueArray(fc.oneof(fc.nat(11), fc.nat(1023)), { minLength: 1, maxLength: 20 });
  const holds = fc.property(threads, fc.nat(), (list, index) => {
    expect(threadsInQueue(queueOf(list))).toEqual(list);
    expect(positionInQueue(queueOf(list), list.at(-1))).toBe(list.length - 1);
    expect(list.reduce((queue, thread) => addToQueue(queue, thread, false), 0)).toBe(
      queueOf(list.toSorted((a, b) => a - b)),
    );
    expect(removeFromQueue(queueOf(list), index % list.length)).toBe(queueOf(list.toSpliced(index % list.length, 1)));
  });
  fc.assert(holds, { seed: 1 });
});

test("the reductions change no verdict on generated programs", async () => {
  const simple = fc.constantFrom("x++;", "x = y + 1;", "y = a.get();", "a.set(x);", "m.lock(); y++; m.unlock();");
  const statement = fc.oneof(
    simple,
    simple.map((inner) => `spawn(() => { ${inner} });`),
  );
  const thread = fc.array(statement, { minLength: 1, maxLength: 2 }).map((statements) => statements.join(" "));
  const property = fc.constantFrom("safety", "race-freedom");
  const off = { reductions: { frozenMemory: false, privateObjects: false, stepCache: false } };
  const seen = new Set();
  const agree = fc.asyncProperty(thread, thread, fc.nat(3), property, async (first, second, sum, property) => {
    const body = `let [x, y] = [0, 0]; const a = new AtomicInt(); const m = new Mutex();
      const task = spawn(() => { ${first} }); ${second} task.join(); assert(${property === "safety"} ? x + y !== ${sum} : true);`;
    const outcome = await run(body, { property });
    seen.add(outcome);
    expect(await run(body, { property }, off)).toBe(outcome);
  });
  await fc.assert(agree, { seed: 1, numRuns: 15 });
  expect([...seen].sort()).toEqual(["exception", "proved", "race"]);
});

test("a class that is tested with scenarios may not start threads", async () => {
  const source = `${IMPORTS} export default class { lock(): void { spawn(() => {}); } unlock(): void {} }`;
  const { verdict, message } = await check(source, loadProblem("lock"), { property: "safety" });
  expect([verdict, message]).toEqual(["rejected", expect.stringContaining("may not start threads")]);
});

describe("drivers", () => {
  const driver = (name, body) => ({ name, text: `import * as code from "./solution";\n${program(body)}` });
  const suite = suiteSchema.parse({
    formatVersion: 1,
    allow: [],
    drivers: [
      driver(
        "runs-both.ts",
        "const ran = new AtomicInt(); code.both(() => void ran.getAndAdd(n)); assert(ran.get() === 2 * n);",
      ),
      driver("secret.ts", "assert(code.twice(21) === 42);"),
    ],
    tests: [
      { name: "Shown", points: 1, property: "deadlock-freedom", driver: "RunsBoth", inputs: [1, 5] },
      { name: "Hidden", points: 2, property: "deadlock-freedom", driver: "secret", visibility: "hidden" },
    ],
  });
  const BOTH = "export function both(job: () => void): void { const task = spawn(job); job(); task.join(); }";
  const TWICE = "export const twice = (n: number): number => 2 * n;";
  const verdictsOf = async (...lines) => {
    const files = [
      { name: "mine.ts", text: [IMPORTS, ...lines].join("\n") },
      { name: "notes.ts", text: "" },
    ];
    return (await grade(files, { problem: NO_PROBLEM, suite })).tests.map(({ verdict }) => verdict);
  };

  test("run the submission, and allow does not bind them", async () => {
    expect(await verdictsOf(BOTH, TWICE)).toEqual(["proved", "proved"]);
    expect(await verdictsOf(BOTH.replace("task.join();", ""), TWICE)).toEqual(["failed", "proved"]);
    expect(await verdictsOf(BOTH, TWICE, "new AtomicInt();")).toEqual(["rejected", "rejected"]);
  });

  test("a misfit with a hidden one fails its test alone", async () => {
    expect(await verdictsOf(BOTH)).toEqual(["proved", "failed"]);
    expect(await verdictsOf(TWICE)).toEqual(["rejected", "rejected"]);
  });

  test("cannot be imported by the submission", async () => {
    expect(await verdictsOf('import "./secret";', BOTH, TWICE)).toEqual(["rejected", "rejected"]);
  });

  test("are not passed by code that keeps every run from ending", async () => {
    const hog =
      "export function both(_: () => void): void { const flag = new Error(); for (;;) spawn(() => flag).join(); }";
    expect((await verdictsOf(hog, TWICE))[0]).toBe("failed");
  });

  test("must exist in each language of the suite", () => {
    const { error } = suiteSchema.safeParse({ ...suite, languages: ["typescript", "java"] });
    expect(error.message).toContain("there is no Java driver named");
  });
});
