import { expect, test } from "vitest";
import { runProgram } from "../../grader/index.ts";
import { runBatch } from "../../grader/threads/worker-pool.ts";
import { compile } from "../../grader/typescript/compile.ts";

/** The batch's report, when one thread calls `next()` once in each round. */
async function roundsOf(members: string, rounds = 50) {
  const program = compile(`import { randomInt } from "interleave"; export default class { ${members} }`);
  const scenario = { args: [], threads: [[{ method: "next", args: [] }]], forever: false };
  const [report] = await runBatch(program, { scenario, rounds, maxWork: Infinity, longHangs: 1, seed: 1 });
  return { rounds: report.rounds, results: report.distinct.map(({ events }) => events[1].result) };
}

test("each round on real threads starts from what the constructor made", async () => {
  const { results } = await roundsOf("items = [1, 2]; next() { return this.items.push(0); }");
  expect(results).toEqual([3]);
});

test("a constructor draws its random numbers anew in each round", async () => {
  const { results } = await roundsOf("drawn = randomInt(3); next() { return this.drawn; }");
  expect(results.toSorted()).toEqual([0, 1, 2]);
});

test("a string that the constructor made is there in each round", async () => {
  const { results } = await roundsOf('name = "a".repeat(2); next() { return "b".repeat(2) + this.name; }');
  expect(results).toEqual(["bbaa"]);
});

test("a batch whose rounds all differ ends early, and reports every round that it ran", async () => {
  const { rounds, results } = await roundsOf("next() { return randomInt(2 ** 29); }", 10_000);
  expect(rounds).toBeLessThan(10_000);
  expect(results).toHaveLength(rounds);
});

test("a program whose thread runs for long before it ends gets further rounds", async () => {
  const source = `import { AtomicInt } from "interleave";
    const count = new AtomicInt(0);
    export default function main(): void { for (let turn = 0; turn < 11_000; turn++) count.getAndAdd(1); }`;
  const { rounds, message } = await runProgram(source, { strategy: "threads", budget: 60 });
  expect(rounds).toBeGreaterThan(1);
  expect(message).not.toContain("too long");
});
