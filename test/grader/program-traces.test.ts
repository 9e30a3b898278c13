import { describe, expect, test } from "vitest";
import { laneLayoutOf } from "../../app/_components/trace/lane-layout.ts";
import { failingRun } from "../../app/_components/trace/run.ts";
import { compare, localSlots } from "../../app/_components/trace/states.ts";
import { renderTrace } from "../../cli/terminal/trace.ts";
import { NO_PROBLEM, sourceOf } from "../../grader/formats.ts";
import { explore, replayFailure, runProgram } from "../../grader/library.ts";
import { nameThreadsBriefly } from "../../grader/support/phrases.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { lostUpdateAmong, philosophers, programWith, sleepers } from "../support/traced-programs.ts";
import { heapAfter, stateAfter, written } from "./states.ts";

const failureOf = (body, settings?) => runProgram(programWith(body), settings);
const branch = (source, trace, keep, moves) =>
  explore({ source, problem: NO_PROBLEM, record: trace.replay, trace }, { keep, moves });

test.each([
  [
    "const m = new Mutex(); spawn(() => m.lock()).join();\nspawn(() => m.lock());",
    "Deadlock: thread 2 sleeps in m.lock() at line 3 (held by thread 1, which has ended).",
  ],
  [
    `const c = new Channel<number>(0); spawn(() => { throw new Error("boom"); });\nc.receive();`,
    "Deadlock: thread 0 sleeps in c.receive() at line 3. Thread 1 had died of an exception at line 2: Error: boom.",
  ],
  [
    "const m = new Mutex(); const c = m.newCondition(); const t = spawn(() => { m.lock(); c.wait(); });\nt.join();",
    "Lost wake-up: thread 1 sleeps in c.wait() at line 2 and thread 0 waits at line 3 for thread 1 to end. No thread is left to send the signal.",
  ],
  [
    "const x = new AtomicInt(); spawn(() => { for (;;) x.set(1 - x.get()); });",
    "Livelock: thread 1 keeps taking steps at line 2, and the program never ends.",
  ],
  [
    "const x = new AtomicInt(); spawn(() => { while (x.get() === 0); });",
    "Deadlock: thread 1 spins for ever at line 2.",
  ],
])("%s", async (body, message) => {
  const result = await failureOf(body);
  expect(result.message).toBe(message);
  expect(renderTrace(result.trace).join("\n")).not.toMatch(/Threads\(|run\(\)|\bcall|problem/);
});

test("a call or a return does not make the caller's variables look changed", async () => {
  const { trace } = await failureOf(`const x = new AtomicInt(); const kept = x.get() + 5;
function inner(): void { x.set(1); x.set(2); }
spawn(() => x.get()); x.set(3); inner(); x.set(4); assert(x.get() === kept);`);
  const { states } = failingRun(trace);
  const kept = states
    .slice(1)
    .flatMap((state, index) =>
      compare(localSlots(state, 0), localSlots(states[index], 0, state)).filter(({ name }) => name.endsWith("kept")),
    );
  expect(new Set(kept.map(({ name }) => name))).toEqual(new Set(["kept", "main: kept"]));
  expect(kept.slice(1).filter(({ changed }) => changed)).toEqual([]);
});

test.each([
  ["t.join();", "Thread 1 threw it, and join() passed it on."],
  ["", "No thread joined thread 1, so what it threw fails the program when the last thread ends."],
])("an exception is blamed on the thread that threw it: %s", async (ending, note) => {
  const { message, trace } = await failureOf(`const t = spawn(() => { throw new Error("boom"); });\n${ending}`);
  expect(message).toBe("In thread 1, at line 2, an exception was not caught: Error: boom.");
  expect(trace.notes).toEqual([note]);
});

test("threads appear as they start, and the library's own objects never do", async () => {
  const { trace } = await failureOf(`const c = new Channel<number>(2); const monitor = new HoareMonitor();
spawn(() => { monitor.enter(); c.send(7); c.close(); }).join(); assert(false); c.receive(); monitor.enter();`);
  expect(trace.threadCount).toBe(2);
  expect([0, 1].map((count) => stateAfter(trace, count).threads.length)).toEqual([1, 2]);
  expect(trace.steps.flatMap(({ spawned, ends, thread }) => spawned ?? (ends ? `${thread} ends` : []))).toEqual([
    1,
    "1 ends",
  ]);
  expect(heapAfter(trace, trace.steps.length - 2)).toEqual({
    "Channel#1": "buffered=1 of 2 closed=true buffer[0]=7",
    "HoareMonitor#1": "owner=thread 1 urgent=nobody",
  });
});

test("threads that do not matter take no step", async () => {
  const { trace } = await failureOf(
    `const [x, y] = [new AtomicInt(), new AtomicInt()];
for (let i = 0; i < 20; i++) spawn(() => { for (let j = 0; j < 5; j++) y.getAndAdd(1); });
spawn(() => x.set(1)); spawn(() => assert(x.get() === 0));`,
    { strategy: "random" },
  );
  expect([...new Set(trace.steps.map(({ thread }) => thread))]).toEqual([0, 21, 22]);
  expect(laneLayoutOf(failingRun(trace)).owners).toEqual([0, 21, 22]);
});

test("a lost update among 131 threads is short, replays, and can be explored", async () => {
  const source = lostUpdateAmong(130);
  const { trace, message } = await runProgram(source);
  expect(trace.steps.length).toBeLessThan(60);
  expect(trace.causes.map(({ step }) => trace.steps[step].text)).toContainEqual(expect.stringMatching(/^count → /));
  expect(laneLayoutOf(failingRun(trace)).count).toBeLessThanOrEqual(8);
  expect(Math.max(...renderTrace(trace, 80).map(({ length }) => length))).toBeLessThanOrEqual(80);
  expect(replayFailure(source, NO_PROBLEM, trace.replay).message).toBe(message);
  const keep = trace.steps.findIndex(({ text }) => text === "gate.release(130)") + 1;
  const { move } = trace.steps[keep - 1].choices.find(({ thread }) => thread === 130);
  expect(branch(source, trace, keep, [move])).toMatchObject({
    steps: [{ thread: 130 }],
    outcome: { status: "going-on" },
  });
});

test("the sentence stays short with many sleepers", async () => {
  expect((await runProgram(sleepers(130))).message).toBe(
    "Deadlock: threads 1 to 130 sleep in gate.acquire() at line 3 and thread 0 waits at line 4 for thread 1 to end.",
  );
  expect((await runProgram(philosophers(30))).message).toMatch(
    /^Deadlock: threads 1 to 30 sleep at line 6 and thread 0 /,
  );
  expect(nameThreadsBriefly([0, 2, 4, 5, 6, 7, 9, 11, 13, 15, 17])).toBe("threads 0, 2, 4 to 7, 9, 11 and 3 others");
});

test("another schedule may end well, or in the same deadlock", async () => {
  const source = programWith(`const [a, b] = [new Mutex(), new Mutex()];
const both = (x: Mutex, y: Mutex) => { x.lock(); y.lock(); y.unlock(); x.unlock(); };
spawn(() => both(b, a)); both(a, b);`);
  const { trace, message } = await runProgram(source);
  const moves = trace.steps.map(({ move }) => move);
  expect(branch(source, trace, 0, moves).outcome).toMatchObject({ status: "violation", message });
  let [taken, now] = [[], branch(source, trace, 0, [])];
  while (now.choices.length > 0) now = branch(source, trace, 0, (taken = [...taken, now.choices[0].move]));
  expect(now.outcome.message).toBe("Every thread has ended, and nothing went wrong in this schedule.");
});

test("of a long run the start and the end are kept, and its schedule is packed", async () => {
  const source = programWith(`const x = new AtomicInt(); spawn(() => x);
for (let i = 0; i < 30000; i++) x.getAndAdd(1);
assert(x.get() === 0);`);
  const { trace, message } = await runProgram(source, { strategy: "random" });
  expect(JSON.stringify(trace).length).toBeLessThan(20_000);
  expect(trace.steps.map(({ text }) => text)).toContainEqual(expect.stringMatching(/^[\d,]+ steps left out$/));
  expect(trace.steps.reduce((sum, { folded = 1 }) => sum + folded, 0)).toBe(30_003);
  expect(written(stateAfter(trace, trace.steps.length - 3).threads[0].frames[0].locals)).toBe("x=29999 i=29999");
  expect(replayFailure(source, NO_PROBLEM, trace.replay).message).toBe(message);
  expect(() => replayFailure(source, NO_PROBLEM, { ...trace.replay, packedLeadIn: "AAAA" })).toThrow("damaged");
});

describe("in Java", () => {
  skipWithoutJdk();
  const failureIn = (body) => {
    const text = `import java.util.concurrent.*; public class Main { public static void main(String[] args) throws Exception {\n${body}\n} }`;
    return runProgram(sourceOf([{ name: "Main.java", text }]));
  };

  test("an executor that is never shut down", async () => {
    const { message, trace } = await failureIn(`ExecutorService pool = Executors.newFixedThreadPool(1);
Future<Integer> sum = pool.submit(() -> 3); sum.get();
pool.submit(() -> 4);`);
    expect(message).toBe("Deadlock: thread 1 sleeps in an executor that has no task to run.");
    expect(trace.notes).toEqual([expect.stringContaining("shutdown()")]);
    const heaps = trace.steps.flatMap((_, count) => Object.values(heapAfter(trace, count)));
    expect(heaps).toEqual(expect.arrayContaining(["state=pending", "result=3"]));
  });

  test("a task that waits for one behind it is a deadlock", async () => {
    const { message } = await failureIn(`ExecutorService pool = Executors.newFixedThreadPool(1);
pool.submit(() -> { Future<Integer> inner = pool.submit(() -> 1); return inner.get(); });`);
    expect(message).toBe("Deadlock: thread 1 sleeps in inner.get() at line 3.");
  });
});
