import { describe, expect, test } from "vitest";
import { NO_PROBLEM, suiteSchema, withoutHiddenDriver } from "../../grader/formats.ts";
import { grade, replayFailure, runProgram } from "../../grader/index.ts";
import { explore } from "../../grader/library.ts";
import { jdk } from "../support/jdk.ts";
import { expectViewerToAgree } from "../support/trace-agreement.ts";

const program = (
  body,
) => `import { assert, AtomicBool, AtomicInt, Channel, Mutex, Semaphore, sleep, spawn, work } from "interleave";
const together = (count: number, body: (seat: number) => void) =>
  Array.from({ length: count }, (_, seat) => spawn(() => body(seat))).forEach((task) => task.join());
export default function main(size = 0): void {
${body}
}`;

async function costOf(source, settings = {}) {
  const { work, span, message } = await runProgram(source, { property: "cost", ...settings });
  return work === undefined ? message : [work, span];
}

test.each([
  ["a loop that would otherwise be cut short", "for (let i = 0; i < 100; i++) work(2);", 200, 200],
  ["starts and joins", "work(1); together(20, (seat) => work(seat + 1)); work(2);", 213, 23],
  ["a thread that nobody joins", "spawn(() => work(9)); work(1);", 10, 9],
  ["work under a lock", "const m = new Mutex(); together(4, () => { m.lock(); work(5); m.unlock(); });", 20, 20],
  [
    "a lock that is held for no time",
    "const m = new Mutex(); together(4, () => { for (let i = 0; i < 3; i++) { m.lock(); m.unlock(); work(5); } });",
    60,
    15,
  ],
  ["two permits", "const s = new Semaphore(2); together(6, () => { s.acquire(); work(5); s.release(); });", 30, 15],
  [
    "three workers that share a counter",
    "const next = new AtomicInt(); together(3, () => { while (next.getAndIncrement() < 12) work(2); });",
    24,
    8,
  ],
  [
    "a pipeline",
    `const c = new Channel<number>(0); spawn(() => { for (let i = 0; i < 5; i++) { work(2); c.send(i); } c.close(); });
     while (c.receive() !== undefined) work(3);`,
    25,
    17,
  ],
  [
    "a spin on an atomic",
    "const up = new AtomicBool(); spawn(() => { work(3); work(4); up.set(true); }); while (!up.get()) {} work(1);",
    8,
    8,
  ],
  [
    "polling a plain flag",
    "let up = false; spawn(() => { work(7); up = true; }); while (!up) sleep(1); work(1);",
    8,
    8,
  ],
  [
    "a spin lock",
    "const held = new AtomicBool(); together(3, () => { while (held.getAndSet(true)) {} work(1); held.set(false); work(9); });",
    30,
    12,
  ],
  ["fractions", "together(3, () => work(0.1));", 0.3, 0.1],
])("work and span of %s", async (_, body, work, span) => {
  expect(await costOf(program(body), { budget: 6 })).toEqual([work, span]);
});

test("the top level's ticks come before all others", async () => {
  expect(await costOf(`${program("together(2, () => work(1));")}\nwork(5);`)).toEqual([7, 6]);
});

test.each([
  ["work(-1);", /work\(\) takes from 0 to 2,147,483,647 ticks, not -1/],
  ["work(NaN);", /not NaN/],
  ["work(1); assert(false);", /an assertion failed/],
  ["work(1); new Semaphore(0).acquire();", /^Deadlock/],
])("%s has no cost but a failure, which replays", async (body, expected) => {
  const { verdict, message, trace } = await runProgram(program(body), { property: "cost" });
  expect([verdict, message]).toEqual(["failed", expect.stringMatching(expected)]);
  expect(replayFailure(program(body), NO_PROBLEM, trace.replay).message).toBe(message);
});

test("in any other search, work is a pause", async () => {
  const search = async (delay) => {
    const body = `const x = new AtomicInt(); together(2, () => { for (let i = 0; i < 1e12; i++) ${delay}; x.set(1); });`;
    const { verdict, states } = await runProgram(program(body));
    return { verdict, states };
  };
  expect(await search("work(-1)")).toEqual({ ...(await search("{}")), verdict: "proved" });
});

describe.skipIf(!jdk)("in Java", () => {
  const java = (body) => [
    {
      name: "Main.java",
      text: `import interleave.Threads; import java.util.concurrent.*;
      public class Main extends RecursiveAction {
        final int size;
        Main(int size) { this.size = size; }
        protected void compute() { Threads.work(size == 1 ? 10 : 1); if (size > 1) invokeAll(new Main(size / 2), new Main(size / 2)); }
        public static void main(String[] args) throws Exception { ${body} }
      }`,
    },
  ];

  test.each([
    ["a fork-join pool has a worker for every task", "new ForkJoinPool(2).invoke(new Main(32));", 351, 15],
    [
      "a fixed pool has only its own",
      `var pool = Executors.newFixedThreadPool(3);
       for (int i = 0; i < 12; i++) pool.execute(() -> Threads.work(2));
       pool.shutdown(); pool.awaitTermination(1, TimeUnit.MINUTES); Threads.work(1);`,
      25,
      9,
    ],
    [
      "a future waits for those that it needs",
      `var slow = CompletableFuture.runAsync(() -> Threads.work(7));
       CompletableFuture.runAsync(() -> Threads.work(2)).thenCombine(slow, (a, b) -> { Threads.work(1); return 0; }).join();`,
      10,
      8,
    ],
  ])("%s", async (_, body, work, span) => expect(await costOf(java(body))).toEqual([work, span]));

  test("a fork-join pool that is full queues its tasks", async () => {
    const [work, span] = await costOf(java("new Main(512).invoke();"), { budget: 1 });
    expect(work).toBe(511 + 5120);
    expect(span).toBeLessThan(80);
  });
});

describe("under a driver", () => {
  const driver = `import { work } from "interleave";
    import each from "./solution";
    export default function main(secretSize: number): void { work(1); each(secretSize, function secretJob() { work(3); }); }`;
  const costTest = { property: "cost", driver: "secret", visibility: "hidden", points: 1, requires: ["Ends"] };
  const suite = suiteSchema.parse({
    formatVersion: 1,
    drivers: [{ name: "secret.ts", text: driver }],
    tests: [
      { name: "Ends", property: "deadlock-freedom", driver: "secret", args: "1", visibility: "hidden", points: 1 },
      { ...costTest, name: "Work", cost: { measure: "work", bound: "3 * size + 1", sizes: [2, 4] } },
      { ...costTest, name: "Span", cost: { measure: "span", bound: "7", sizes: [2, 4] } },
    ],
  });
  const solution = (body) => `import { Mutex, spawn } from "interleave";
export default function each(count: number, job: () => void): void {
  const mutex = new Mutex();
  Array.from({ length: count }, () => spawn(() => {
    ${body}
  })).forEach((task) => task.join());
}`;
  const testsOf = async (source) => (await grade(source, { problem: NO_PROBLEM, suite })).tests;

  test("each point has both measures", async () => {
    const [, work, span] = await testsOf(solution("job();"));
    expect([work.verdict, span.verdict]).toEqual(["passed", "passed"]);
    expect(span.cost.points).toEqual([
      { x: 2, value: 4, bound: 7, work: 7, span: 4 },
      { x: 4, value: 4, bound: 7, work: 13, span: 4 },
    ]);
  });

  test("repeated work fails, and the lines that call back pay", async () => {
    const [, work, span] = await testsOf(solution("job();\nif (count > 2) job();"));
    expect([work.verdict, span.verdict]).toEqual(["failed", "passed"]);
    expect(work.trace.costs).toEqual([
      { file: "solution.ts", line: 5, amount: 12 },
      { file: "solution.ts", line: 6, amount: 12 },
      { file: "secret.ts", line: 3, amount: 1 },
    ]);
  });

  test("a long chain is shown, replays, can be explored, and hides the driver", async () => {
    const source = solution("mutex.lock();\njob();\nmutex.unlock();");
    const [, work, span] = await testsOf(source);
    const { message, trace } = span;
    expect([work.verdict, trace.kind]).toEqual(["passed", "too-costly"]);
    expect(message).toMatch(/^At size 4, the span is 13 ticks, and the bound is 7\..* line 6 of solution.ts pays 12/);
    expect(trace.steps.flatMap(({ cost }) => cost ?? [])).toEqual([1, 3, 3, 3, 3]);
    expectViewerToAgree(source, span, suite.drivers);

    expect(replayFailure(source, NO_PROBLEM, trace.replay, suite).message).toBe(message);
    const failure = { source, problem: NO_PROBLEM, record: trace.replay, drivers: suite.drivers };
    expect(explore(failure, { keep: trace.steps.length, moves: [] }).outcome).toMatchObject({ message });
    expect(explore(failure, { keep: 2, moves: [] }).outcome.status).toBe("going-on");

    const shown = withoutHiddenDriver(span, suite, "typescript");
    expect(JSON.stringify(shown)).not.toMatch(/secret/i);
    expect(shown.message).toMatch(/the span is 13 ticks.* line 6 of solution.ts pays 12\.$/);
    expect(shown.trace.costs).toEqual([{ file: "solution.ts", line: 6, amount: 12 }]);
  });
});
