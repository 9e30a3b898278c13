// Programs on real threads.
import { expect, test } from "vitest";
import { runProgramRounds } from "../../grader/strategies/program-rounds.ts";
import { questionOf } from "../../grader/suite/check.ts";
import { compileFor } from "../../grader/suite/compile-submission.ts";
import { planProgram } from "../../grader/suite/plan.ts";
import { runProgram } from "../../grader/suite/run-program.ts";

function program(body) {
  return `import { assert, AtomicInt, Channel, select, Semaphore, spawn, threadCount, threadId } from "interleave";
export default function main(size: number): void { ${body} }`;
}

/** With no controlled search to hide what real threads miss. */
function roundsOf(body, budget, args = "0") {
  const plan = planProgram({ property: "deadlock-freedom", args, threads: 3 });
  const question = questionOf(compileFor(program(body), plan), plan, plan.scenarios[0]);
  return runProgramRounds(question, { budget, seed: 1, depth: 3 });
}

test("threads start threads, select, are interrupted, and get their own ids", async () => {
  const found = await roundsOf(
    `const [a, b] = [new Channel<number>(0), new Channel<number>(1)];
    const summer = spawn(() => {
      const senders = [a, b].map((channel) => spawn(() => channel.send(threadId())));
      let sum = 0;
      for (const _ of senders) sum += select(a.onReceive((id) => id!), b.onReceive((id) => id!));
      return sum;
    });
    assert(summer.join() === size && threadCount() === 3);
    const sleeper = spawn(() => { try { a.receive(); } catch { return threadId(); } });
    sleeper.interrupt();
    assert(sleeper.join() === 4);`,
    150,
    "5",
  );
  expect(found).toMatchObject({ rounds: 150, overlapped: 150, sighting: undefined, gaps: ["sampled"] });
});

test("a thread may spin for one that it has just started", async () => {
  const spins = `const flag = new AtomicInt(); spawn(() => flag.set(1)); while (flag.get() === 0);`;
  expect((await roundsOf(spins, 5)).rounds).toBeGreaterThan(0);
});

const LOST_UPDATE = `let count = 0; const other = spawn(() => { count++; }); count++; other.join(); assert(count === 2);`;

test("they see a lost update and a deadlock", async () => {
  expect((await roundsOf(LOST_UPDATE, 2000)).sighting?.violation).toMatchObject({ kind: "fault", thread: 0 });
  const crossed = `const c = new Channel<number>(0); spawn(() => c.send(1)); c.send(2);`;
  expect((await roundsOf(crossed, 10)).sighting?.violation.kind).toBe("stuck");
});

test("a failure is shown with the steps of a controlled run", async () => {
  const { verdict, trace } = await runProgram(program(LOST_UPDATE), { strategy: "threads", budget: 2000 });
  expect(verdict).toBe("failed");
  expect(trace?.realThreads).toBe(true);
  expect(trace?.replay).not.toBeNull();
});

test("with more threads than workers, the report says what ran", async () => {
  const crowd = (work, then) =>
    program(`const [gate, count] = [new Semaphore(0), new AtomicInt()];
      const tasks = Array.from({ length: 30 }, () => spawn(() => { count.incrementAndGet(); ${work} }));
      ${then}
      for (const task of tasks) task.join();
      assert(count.get() === 30);`);
  const settings = { strategy: "threads", budget: 10 };
  const inTurns = await runProgram(crowd("gate.acquire();", "gate.release(30);"), settings);
  expect(inTurns.verdict).toBe("passed");
  expect(inTurns.rounds).toBeGreaterThan(0);
  expect(inTurns.message).toContain("each further one waited for another to end");

  for (const wait of ["if (count.get() === 30) gate.release(30); gate.acquire();", "while (count.get() < 30);"]) {
    const together = await runProgram(crowd(wait, ""), settings);
    expect(together).toMatchObject({ verdict: "passed", rounds: 0 });
    expect(together.schedules).toBeGreaterThan(0);
    expect(together.message).toContain("need more than 12 at once");
  }
});
