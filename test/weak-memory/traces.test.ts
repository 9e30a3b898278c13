import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { failingLines } from "../../app/_components/trace/failing-lines.ts";
import { OrderingsPanel } from "../../app/_components/trace/orderings-panel.tsx";
import { remarksOf } from "../../app/_components/trace/remarks.ts";
import { failingRun } from "../../app/_components/trace/run.ts";
import { renderTrace } from "../../cli/terminal/trace.ts";
import { explorationWithoutDriver, NO_PROBLEM, sourceOf, withoutDriver } from "../../grader/formats.ts";
import { check, explore, loadProblem, runProgram } from "../../grader/index.ts";
import { filesOf } from "../../grader/program/source-files.ts";
import { Specification } from "../../grader/specification/specification.ts";
import { specificationImage } from "../../grader/suite/plan.ts";
import { explainHistory } from "../../grader/trace/explain-history.ts";
import { stateAfter } from "../grader/states.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { expectViewerToAgree } from "../support/trace-agreement.ts";
import * as weak from "../support/weak-programs.ts";

const [lock, stack] = ["lock", "stack"].map((name) => loadProblem(name));
const run = (source, settings?) => runProgram(source, { memory: "c11", ...settings });
const checked = (source, problem, calls, settings?) =>
  check(source, problem, { memory: "c11", property: "safety", scenarios: [{ calls }], ...settings });
const adviceIn = ({ advice }) => advice && `${advice.condition}, ${advice.outcome}.`;
const stalesIn = ({ steps }) => steps.flatMap(({ stale }) => stale ?? []);
const NO_HELP = expect.stringContaining("would not rule this run out");

describe("message passing", () => {
  const source = weak.messagePassing();
  const STALE = "Stale read: sees the initial 0, and misses thread 1's 42 at line 4";
  const OUTCOME = "thread 0's read at line 8 could not have seen the initial 0.";
  const ADVICE = `With "release" at line 5 and "acquire" at line 7, ${OUTCOME}`;

  test.each(["exhaustive", "random"])(
    "found by %s, it has one stale read and the orderings that forbid it",
    async (strategy) => {
      const { trace } = await run(source, { strategy });
      expect([stalesIn(trace), adviceIn(trace)]).toEqual([[STALE], ADVICE]);
    },
  );

  test("only what is missing is advised, and the advice works", async () => {
    const { trace } = await run(weak.messagePassing("release"));
    expect(adviceIn(trace)).toBe(`With "acquire" at line 7, ${OUTCOME}`);
    expect((await run(weak.messagePassing("release", "acquire"))).verdict).toBe("proved");
  });

  test("what a test withholds is not advised", async () => {
    const { trace } = await run(source, { withhold: ["release"] });
    expect(trace.advice.condition).toBe('With "seq_cst" at line 5 and "acquire" at line 7');
  });

  test("the terminal, the viewer and the editor show both", async () => {
    const { trace } = await run(source);
    const at = trace.steps.findIndex(({ stale }) => stale);
    expect(renderTrace(trace, 400).join("\n")).toContain(ADVICE);
    expect(renderTrace(trace, 400).join("\n")).toContain("(Stale read: sees");
    expect(remarksOf(failingRun(trace)).get(at)).toBe(STALE);
    const props = { player: { run: failingRun(trace) }, files: filesOf(source) };
    const panel = renderToStaticMarkup(createElement(OrderingsPanel, props)).replaceAll("&quot;", '"');
    expect(panel).toContain(ADVICE.replace("'", "&#x27;"));
    expect(panel).toContain('flag.set(1, "relaxed");');
    expect(failingLines(trace)).toContainEqual({ line: 5, note: 'Try "release" here.' });
    expect(stateAfter(trace, at).threads[0].older).toEqual([{ name: "data", text: "0" }]);
  });

  test("exploring offers each write that the read can see", async () => {
    const { trace } = await run(source);
    const keep = trace.steps.findIndex(({ stale }) => stale);
    const branch = (moves) => explore({ source, problem: NO_PROBLEM, record: trace.replay, trace }, { keep, moves });
    const own = (await branch([])).choices.filter(({ thread }) => thread === 0);
    expect(own.map(({ detail }) => detail)).toEqual([
      "sees thread 1's 42 at line 4 (latest)",
      "sees the initial 0 (1 write old)",
    ]);
    const [fresh, stale] = [await branch([own[0].move]), await branch([own[1].move])];
    expect([fresh.steps[0].text, stalesIn(fresh), fresh.outcome.status]).toEqual([
      'data.get("relaxed") → 42',
      [],
      "going-on",
    ]);
    expect([stalesIn(stale), adviceIn(stale.outcome)]).toEqual([[STALE], ADVICE]);
  });
});

test.each([
  [
    "store buffering",
    weak.STORE_BUFFERING,
    "Stale read: sees the initial 0, and misses thread 0's 1 at line 7",
    `With "seq_cst" at lines 4, 5, 7 and 8, thread 1's read at line 5 could not have seen the initial 0.`,
  ],
  [
    "two and two writes",
    weak.TWO_AND_TWO_WRITES,
    "Overtaken write: takes effect before thread 0's 1 at line 7",
    `With "seq_cst" at lines 4, 5, 7 and 8, thread 1's write at line 5 could not have taken effect before thread 0's 1 at line 7.`,
  ],
  [
    "a sequence lock with no fence",
    weak.sequenceLock(""),
    "Stale read: sees the initial 0, and misses thread 1's 1 at line 4",
    `With "acquire" at line 11, thread 0's read at line 14 could not have seen the initial 0.`,
  ],
  [
    "a sequence lock with the wrong fence",
    weak.sequenceLock('fence("release");'),
    "Stale read: sees the initial 0, and misses thread 1's 1 at line 4",
    expect.stringMatching(/^With ("acq_rel" at line 13|"acquire" at line 11), /),
  ],
])("%s", async (_, source, stale, advice) => {
  const { trace } = await run(source);
  expect([stalesIn(trace), adviceIn(trace)]).toEqual([[stale], advice]);
});

test("where a line has two accesses, the advice says which", async () => {
  const { trace } = await run(weak.messagePassing().replace('"relaxed");\n  flag', '"relaxed"); flag'));
  expect(trace.advice.condition).toBe('With "release" for flag.set at line 4 and "acquire" at line 6');
});

test("Peterson's lock with release and acquire", async () => {
  const result = await checked(weak.PETERSON, lock, "lock() unlock() | lock() unlock()");
  expect(result.message).toBe("Threads 0 and 1 are both inside the lock.");
  expect(adviceIn(result.trace)).toMatch(
    /^With "seq_cst" at lines 6 and 8, thread \d's read at line 8 could not have seen the initial 0/,
  );
  expectViewerToAgree(weak.PETERSON, result);
});

test.each(["exhaustive", "random"])(
  "a mistake that needs no stale read is shown without one by %s",
  async (strategy) => {
    const source = weak.weakModule(`export default class Lock { held = new AtomicBool();
    lock(): void { while (this.held.get("relaxed")) {} this.held.set(true, "relaxed"); }
    unlock(): void { this.held.set(false, "relaxed"); } }`);
    const { trace } = await checked(source, lock, "lock() unlock() | lock() unlock()", { strategy });
    expect([stalesIn(trace), trace.advice]).toEqual([[], undefined]);
    expect(trace.notes).toContainEqual(NO_HELP);
  },
);

describe("a race", () => {
  test("with the making of a node that is published with relaxed", async () => {
    const source = weak.treiber();
    const result = await checked(source, stack, "push(1) | pop()");
    const { trace } = result;
    expect(result.message).toBe(
      "Data race: nothing orders thread 0's making of Node#1 at line 6 and thread 1's read of top.next at line 14.",
    );
    expect(adviceIn(trace)).toBe(
      `With "release" at line 8, thread 0's making of Node#1 at line 6 would happen before thread 1's read at line 14.`,
    );
    expect(trace.race.map(({ step }) => trace.steps[step].line)).toEqual([7, 14]);
    expectViewerToAgree(source, result);

    const moves = trace.steps.flatMap(({ move }) => move ?? []);
    const { outcome } = await explore({ source, problem: stack, record: trace.replay, trace }, { keep: 0, moves });
    expect([outcome.message, outcome.race[1].step]).toEqual([result.message, moves.length - 1]);
  });

  test("with a write to an object that is still private", async () => {
    const { message, trace } = await run(
      weak.weakProgram(`const slot = new AtomicRef<{ value: number } | null>(null);
spawn(() => { const box = { value: 0 };
  fence("release");
  box.value = 1;
  slot.set(box, "relaxed"); });
const seen = slot.get("acquire");
if (seen) assert(seen.value === 1);`),
    );
    expect(message).toBe(
      "Data race: nothing orders thread 1's write of box.value at line 5 and thread 0's read of seen.value at line 8.",
    );
    expect(trace.causes).toMatchObject([{ kind: "private-access", text: "Also writes box.value at line 5" }]);
    expect(trace.advice.condition).toBe('With "release" at line 6');
  });

  test("with the making of a function names its line", async () => {
    const { message } = await run(
      weak.weakProgram(`const slot = new AtomicRef<(() => number) | null>(null);
spawn(() => { const id = threadId();
  const job = (): number => id;
  slot.set(job, "relaxed"); });
slot.get("relaxed")?.();`),
    );
    expect(message).toContain("thread 1's making of closure#1 at line 4 and");
  });

  test("that no ordering would prevent", async () => {
    const { trace } = await run(
      weak.weakProgram(
        `const x = new AtomicInt(); let n = 0; spawn(() => { x.set(1, "relaxed"); n++; }); x.get("relaxed"); n++;`,
      ),
    );
    expect([trace.kind, trace.race.length, trace.advice]).toEqual(["race", 2, undefined]);
  });
});

test("a call that has not heard of an earlier one is not blamed", () => {
  const specification = new Specification(specificationImage(stack), [], 2);
  const call = (thread, method, args, result, unseen) => {
    const id = specification.callId({ method, args });
    return [
      { thread, isReturn: false, id, unseen },
      { thread, isReturn: true, id: specification.resultId(id, result) },
    ];
  };
  const history = [
    ...call(0, "push", [1], undefined, [0, 0]),
    ...call(1, "pop", [], undefined, [1, 0]),
    ...call(0, "pop", [], 2, [0, 1]),
  ];
  const { message, linearization } = explainHistory(specification, history, []);
  expect(message).toBe("pop() returned 2 in thread 0, where it should have returned 1.");
  expect(linearization.order.map(({ thread }) => thread)).toEqual([1, 0]);
});

test("a schedule that is explored to its end is judged by happens-before", async () => {
  const source = weak.weakModule(`export default class Lock { held = new AtomicInt();
    lock(): void { while (this.held.getAndSet(1, "acquire") === 1) this.held.wait(1); }
    unlock(): void { this.held.set(0, "release"); } }`);
  const { message, trace } = await checked(source, lock, "lock() unlock() | lock()", { property: "deadlock-freedom" });
  const moves = trace.steps.flatMap(({ move }) => move ?? []);
  const { outcome } = await explore({ source, problem: lock, record: trace.replay, trace }, { keep: 0, moves });
  expect([trace.kind, outcome.message]).toEqual(["lost-wake-up", message]);
});

test("a loop with a stale read says that the latest value is seen too", async () => {
  const { trace } = await run(
    weak.weakModule(`const [data, flag, answer] = [new AtomicInt(), new AtomicInt(), new AtomicInt()];
export default function main(): void { spawn(() => { for (let round = 1; answer.get() >= 0; round = 3 - round) {
  data.set(round, "relaxed");
  flag.set(round, "relaxed");
  for (let seen; (seen = answer.get()) !== round && seen >= 0; ) {} } });
for (let round = 1; ; round = 3 - round) {
  while (flag.get("relaxed") !== round) {}
  if (data.get("relaxed") === round) return answer.set(-1);
  while (data.get("relaxed") !== round) {}
  answer.set(round);
} }`),
    { strategy: "exhaustive" },
  );
  expect(trace.notes).toContainEqual(
    expect.stringMatching(/^Thread 0 meets old writes in the loop.*also sees the latest/),
  );
  expect(trace.advice.condition).toBe('With "release" at line 5 and "acquire" at line 8');
});

test.each([
  ["let secret = 0", "secret = 777", "secret"],
  ["const secret = new AtomicInt()", 'secret.set(777, "relaxed")', 'secret.get("relaxed")'],
])("nothing shows of a hidden driver with %s", async (...parts) => {
  const drivers = [weak.boxDriver(...parts)];
  const [{ name }] = drivers;
  const source = sourceOf([{ name: "solution.ts", text: weak.BOX }]);
  const whole = await check(source, NO_PROBLEM, { memory: "c11", property: "safety", driver: name }, { drivers });
  const { trace } = whole;
  const moves = trace.steps.flatMap(({ move }) => move ?? []);
  const branch = await explore(
    { source, problem: NO_PROBLEM, drivers, record: trace.replay, trace },
    { keep: 0, moves },
  );
  const [shown, explored] = [withoutDriver(whole, name), explorationWithoutDriver(branch, name)];
  expect(JSON.stringify([shown.message, shown.trace, explored])).not.toMatch(/secret|777/);
  const advice =
    'With "release" at line 4 of solution.ts and "acquire" at line 5 of solution.ts, this run could not happen.';
  expect([adviceIn(shown.trace), adviceIn(explored.outcome)]).toEqual([advice, advice]);
});

describe("in Java", () => {
  skipWithoutJdk();
  const javaRun = (parts, settings?) =>
    run(sourceOf([{ name: "Main.java", text: weak.javaMessagePassing(...parts) }]), settings);
  const ATOMIC = ["final AtomicInteger data = new AtomicInteger()", "data.setOpaque(42)", "data.getOpaque()"];

  test("the advice names methods", async () => {
    expect(adviceIn((await javaRun(ATOMIC)).trace)).toBe(
      "With setRelease at line 8 and getAcquire at line 10, thread 0's read at line 11 could not have seen the initial 0.",
    );
    const { trace } = await javaRun(ATOMIC, { withhold: ["release"] });
    expect(trace.advice.condition).toBe("With a volatile set at line 8 and getAcquire at line 10");
  });

  const publishing = (publish) =>
    run(
      sourceOf([
        {
          name: "Main.java",
          text: `import java.util.concurrent.atomic.AtomicReference;
public class Main { static class Node { int value; }
  public static void main(String[] args) { var slot = new AtomicReference<Node>();
    Runnable offer = () -> { slot.getOpaque();
      Node mine = new Node();
      Node other = ${publish};
      if (other != null) assert other.value == 0; };
    new Thread(offer).start(); offer.run(); } }`,
        },
      ]),
    );

  test("a race with the making of an object names the line of its new, and acq_rel is spelled with a fence", async () => {
    const { message, trace } = await publishing("slot.compareAndExchangeRelease(null, mine)");
    expect(message).toMatch(/making of Node#\d at line 5 and/);
    expect(trace.advice.condition).toBe("With compareAndExchangeAcquire after a releaseFence at line 6");
    const fenced =
      "null; java.lang.invoke.VarHandle.releaseFence(); other = slot.compareAndExchangeAcquire(null, mine)";
    expect((await publishing(fenced)).verdict).toBe("proved");
  });

  test("plain mode races", async () => {
    expect((await javaRun([ATOMIC[0], "data.setPlain(42)", "data.getPlain()"])).message).toBe(
      "Data race: nothing orders thread 1's write in data.setPlain(42) at line 7 and thread 0's read in data.getPlain() at line 11.",
    );
  });

  test("a withheld ordering is a mode", async () => {
    expect((await javaRun([...ATOMIC, "set"], { withhold: ["seq_cst"] })).message).toBe(
      "In thread 1, at line 8, the code uses volatile mode (as in a volatile field, get, set, compareAndSet or fullFence), and this test allows only opaque, acquire and release mode.",
    );
  });
});
