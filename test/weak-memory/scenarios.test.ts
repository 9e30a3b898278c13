import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NO_PROBLEM } from "../../grader/formats.ts";
import { check, loadProblem, replayFailure, runProgram } from "../../grader/index.ts";
import { CausalMonitor } from "../../grader/specification/causal-monitor.ts";
import { UNEXPLAINED } from "../../grader/specification/monitor.ts";
import { Specification } from "../../grader/specification/specification.ts";
import { specificationImage } from "../../grader/suite/plan.ts";
import { weakProgram } from "../support/weak-programs.ts";

const [lock, stack] = ["lock", "stack"].map((name) => loadProblem(name));
const outcomeOf = ({ verdict, trace }) => trace?.kind ?? verdict;
const checked = (source, problem, calls, settings) =>
  check(source, problem, { memory: "c11", property: "safety", scenarios: [{ calls }], budget: 20_000, ...settings });

const treiber = (read, publish) => `import { AtomicRef } from "interleave";
class Node { next: Node | null = null; constructor(readonly value: number) {} }
export default class Stack {
  private readonly top = new AtomicRef<Node | null>(null);
  push(value: number): void {
    const node = new Node(value);
    do node.next = this.top.get("relaxed"); while (!this.top.compareAndSet(node.next, node, "${publish}"));
  }
  pop(): number | undefined {
    for (let node; (node = this.top.get("${read}")); ) if (this.top.compareAndSet(node, node.next, "relaxed")) return node.value;
    return undefined;
  }
}`;

const lockOf = (enter, leave) => `import { AtomicBool, AtomicIntArray, threadId } from "interleave";
export default class Lock {
  private readonly held = new AtomicBool();
  private readonly marks = new AtomicIntArray(2);
  lock(): void { const [me, other] = [threadId(), 1 - threadId()]; ${enter} }
  unlock(): void { ${leave} }
}`;
const TEST_AND_SET = lockOf(`while (this.held.getAndSet(true, "acquire")) {}`, `this.held.set(false, "release");`);

describe.each(["exhaustive", "random", "pct"])("with %s", (strategy) => {
  const settings = { strategy, budget: strategy === "exhaustive" ? 20_000 : 200 };
  test.each([
    ["acquire", "release", strategy === "exhaustive" ? "proved" : "passed"],
    ["relaxed", "release", "race"],
    ["acquire", "relaxed", "race"],
  ])("a stack that reads with %s and publishes with %s: %s", async (read, publish, expected) => {
    const source = treiber(read, publish);
    const result = await checked(source, stack, "push(1) pop() | push(2) | pop()", settings);
    expect(outcomeOf(result)).toBe(expected);
    if (result.trace) expect(replayFailure(source, stack, result.trace.replay).message).toBe(result.message);
  });

  test("Peterson's flags need seq_cst", async () => {
    const flags = (write, read) =>
      lockOf(`this.marks.set(me, 1, "${write}"); while (this.marks.get(other, "${read}")) {}`, "");
    expect(outcomeOf(await checked(flags("release", "acquire"), lock, "lock() | lock()", settings))).toBe(
      "not-linearizable",
    );
    expect((await checked(flags("seq_cst", "seq_cst"), lock, "lock() | lock()", settings)).trace).toBeNull();
  });
});

test("under sc an ordering changes nothing", async () => {
  const [weak, strong] = await Promise.all(
    ["relaxed", "seq_cst"].map((order) =>
      checked(treiber(order, order), stack, "push(1) pop() | pop()", { memory: "sc" }),
    ),
  );
  expect([weak.verdict, weak.states]).toEqual(["proved", strong.states]);
});

test("a spin on a stale value ends, and one that writes has few states", async () => {
  const result = await checked(TEST_AND_SET, lock, "lock() unlock() | lock() unlock() | lock() unlock()", {
    property: "deadlock-freedom",
  });
  expect(result.verdict).toBe("proved");
});

test("a livelock is found although it needs a stale read in every turn", async () => {
  // The task writes the round twice, and waits for an answer. Main ends it all once it has seen both at once.
  const rounds = (write, read) => `import { AtomicInt, spawn } from "interleave";
    export default function main(): void {
      const [data, flag, answer] = [new AtomicInt(), new AtomicInt(), new AtomicInt()];
      spawn(() => {
        for (let round = 1; answer.get() >= 0; round = 3 - round) {
          data.set(round, "relaxed");
          flag.set(round, "${write}");
          for (let seen; (seen = answer.get()) !== round && seen >= 0; ) {}
        }
      });
      for (let round = 1; ; round = 3 - round) {
        while (flag.get("${read}") !== round) {}
        if (data.get("relaxed") === round) return answer.set(-1);
        while (data.get("relaxed") !== round) {}
        answer.set(round);
      }
    }`;
  const settings = { memory: "c11", strategy: "exhaustive", budget: 20_000 };
  const weak = await runProgram(rounds("relaxed", "relaxed"), settings);
  expect(outcomeOf(weak)).toBe("livelock");
  expect(replayFailure(rounds("relaxed", "relaxed"), NO_PROBLEM, weak.trace.replay).message).toBe(weak.message);
  expect(outcomeOf(await runProgram(rounds("release", "acquire"), settings))).toBe("proved");
});

test("a withheld ordering fails the test at its line, named or not", async () => {
  const withheld = (source) => checked(source, lock, "lock() unlock()", { withhold: ["seq_cst"] });
  expect((await withheld(TEST_AND_SET)).verdict).toBe("proved");
  for (const source of [TEST_AND_SET.replace(', "release"', ""), TEST_AND_SET.replace("release", "seq_cst")]) {
    const { trace, message } = await withheld(source);
    expect([trace.kind, message]).toEqual(["ordering", expect.stringContaining("line 6")]);
    expect(replayFailure(source, lock, trace.replay).message).toBe(message);
  }
});

test("a program may use a withheld ordering until it starts a thread, as a driver's call of the constructor does", async () => {
  const outcomeWith = async (early, late) =>
    outcomeOf(
      await runProgram(weakProgram(`const x = new AtomicInt(); ${early} spawn(() => {}); ${late}`), {
        memory: "c11",
        withhold: ["seq_cst"],
      }),
    );
  expect(await outcomeWith("x.set(1); fence();", 'x.get("relaxed");')).toBe("proved");
  expect(await outcomeWith("", "x.set(1);")).toBe("ordering");
});

test("a search that cannot tell two atomics of a loop apart proves nothing", async () => {
  const source = weakProgram(`let [a, b] = [new AtomicInt(), new AtomicInt()];
    const both = [a, b];
    spawn(() => both[0].set(1, "relaxed"));
    while (a.get("relaxed") === 0) [a, b] = [b, a];`);
  const { verdict, message } = await runProgram(source, { memory: "c11", strategy: "exhaustive" });
  expect([verdict, message]).toEqual(["passed", expect.stringContaining("keeps reading old values")]);
});

test.each([
  [{ memory: "sc", withhold: ["seq_cst"] }, "withhold needs memory: c11"],
  [{ property: "fcfs" }, "fcfs goes by which call came first in real time"],
  [{ reach: {} }, "reach goes by"],
])("%o is refused", (settings, message) =>
  expect(checked(TEST_AND_SET, lock, "lock()", settings)).rejects.toThrow(message),
);

test("the causal monitor agrees with trying every order", () => {
  const THREADS = [0, 1, 2];
  const specification = new Specification(specificationImage(stack), [], THREADS.length);
  const event = fc.record({ thread: fc.nat(2), value: fc.nat(2), isPush: fc.boolean(), learns: fc.nat(3) });
  const seen = { true: 0, false: 0 };

  function hasOrder(calls, items = [], done = []) {
    if (calls.every((call) => call.isPending || done.includes(call))) return true;
    return calls.some((call) => {
      if (done.includes(call) || !call.after.every((earlier) => done.includes(earlier))) return false;
      if (!call.isPush && !call.isPending && call.result !== items.at(-1)) return false;
      return hasOrder(calls, call.isPush ? [...items, call.value] : items.slice(0, -1), [...done, call]);
    });
  }

  const agrees = fc.property(fc.array(event, { minLength: 6, maxLength: 14 }), (events) => {
    const counts = THREADS.map((thread) => Math.ceil(events.filter((each) => each.thread === thread).length / 2));
    const monitor = new CausalMonitor(specification, counts);
    const [calls, known] = [[], THREADS.map(() => [])];
    let state = 0;
    for (const { thread, value, isPush, learns } of events) {
      const open = calls.find((call) => call.thread === thread && call.isPending);
      known[thread] = [...new Set([...known[thread], ...(known[learns] ?? [])])];
      if (open) {
        Object.assign(open, { isPending: false, result: open.isPush || value === 0 ? undefined : value });
        known[thread].push(open);
        state = monitor.afterReturn(state, thread, specification.resultId(open.id, open.result));
      } else {
        const id = specification.callId(
          isPush ? { method: "push", args: [1 + (value % 2)] } : { method: "pop", args: [] },
        );
        const unseen = THREADS.map(
          (other) =>
            calls.filter((call) => call.thread === other && !call.isPending && !known[thread].includes(call)).length,
        );
        calls.push({ thread, id, isPush, value: 1 + (value % 2), isPending: true, after: [...known[thread]] });
        state = monitor.afterCall(state, thread, id, unseen);
      }
      expect(state !== UNEXPLAINED).toBe(hasOrder(calls));
      if (state < 0) break;
    }
    seen[state >= 0]++;
  });
  fc.assert(agrees, { seed: 1, numRuns: 1500 });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(200);
});
