import { availableParallelism } from "node:os";
import { rowAgainst } from "./baseline.ts";
import { checkSafety } from "./commands.ts";
import { medians, whole, type Row } from "./row.ts";

const PETERSON = { problem: "lock", scenario: "lock() unlock() | lock() unlock()", budget: 5_000_000 };
const QUEUE = {
  problem: "queue",
  scenario: [1, 4, 7]
    .map((first) => [0, 1, 2].map((index) => `enqueue(${first + index}) dequeue()`).join(" "))
    .join(" | "),
  budget: 500_000,
};
const ON_ONE_CORE = [
  { work: "Peterson's lock, one round", file: "lock-peterson.ts", flags: PETERSON, times: 3 },
  { work: "The Michael-Scott queue, 3 threads of 6 calls", file: "queue-michael-scott.ts", flags: QUEUE, times: 2 },
];

export async function* sampledRows(baseline?: string): AsyncGenerator<Row> {
  for (const strategy of ["random", "pct"]) {
    for (const { work, file, flags, times } of ON_ONE_CORE) {
      const rateOf = async (checkout: string): Promise<number> => {
        const { result } = await checkSafety(file, { ...flags, strategy, cores: 1 }, "passed", checkout);
        return result.schedules / result.seconds;
      };
      yield await rowAgainst(baseline, {
        work: `${work}, ${strategy}, one core`,
        unit: "schedules a second",
        times,
        rateOf,
      });
    }
    yield await twoCoresRow(strategy);
  }
}

async function twoCoresRow(strategy: string): Promise<Row> {
  // Long enough that starting the second thread is a small part of it.
  const flags = { ...PETERSON, strategy, budget: 15_000_000 };
  const { rate, gain } = await medians(async () => {
    const { result: one } = await checkSafety("lock-peterson.ts", { ...flags, cores: 1 }, "passed");
    const { result: two } = await checkSafety("lock-peterson.ts", { ...flags, cores: 2 }, "passed");
    if (JSON.stringify({ ...one, seconds: 0 }) !== JSON.stringify({ ...two, seconds: 0 })) {
      throw new Error(`The report of ${strategy} depends on the number of cores.`);
    }
    return { rate: two.schedules / two.seconds, gain: one.seconds / two.seconds };
  });
  return {
    work: `Peterson's lock, ${strategy}, two cores, with the same report as on one`,
    figure: `${whole(rate)} schedules a second: ${gain.toFixed(2)} ×`,
    target: "1.7 ×",
    meets: availableParallelism() > 1 ? gain >= 1.7 : null,
  };
}
