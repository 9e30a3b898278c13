import { availableParallelism } from "node:os";
import { checkSafety } from "./commands.ts";
import { medians, whole, type Row } from "./row.ts";

const PETERSON = { problem: "lock", scenario: "lock() unlock() | lock() unlock()", budget: 5_000_000 };

export async function* sampledRows(): AsyncGenerator<Row> {
  for (const strategy of ["random", "pct"]) {
    const { rate, gain } = await medians(async () => {
      const { result: one } = await checkSafety("lock-peterson.ts", { ...PETERSON, strategy, cores: 1 }, "passed");
      const { result: two } = await checkSafety("lock-peterson.ts", { ...PETERSON, strategy, cores: 2 }, "passed");
      if (JSON.stringify({ ...one, seconds: 0 }) !== JSON.stringify({ ...two, seconds: 0 })) {
        throw new Error(`The report of ${strategy} depends on the number of cores.`);
      }
      return { rate: one.schedules / one.seconds, gain: one.seconds / two.seconds };
    });
    yield {
      work: `Peterson's lock, ${strategy}, one core`,
      figure: `${whole(rate)} schedules a second`,
      target: "250,000",
      meets: rate >= 250_000,
    };
    yield {
      work: "The same on two cores, with the same report",
      figure: `${gain.toFixed(2)} ×`,
      target: "1.7 ×",
      meets: availableParallelism() > 1 ? gain >= 1.7 : null,
    };
  }
}
