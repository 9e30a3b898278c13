import { rowAgainst } from "./baseline.ts";
import { checkSafety } from "./commands.ts";
import type { Row } from "./row.ts";

export async function* threadRows(baseline?: string): AsyncGenerator<Row> {
  const flags = { problem: "stack", strategy: "threads", scenario: "push(1) pop() | push(2) pop()", budget: 200_000 };
  yield await rowAgainst(baseline, {
    work: "Treiber's stack on real threads",
    unit: "rounds a second",
    times: 2,
    async rateOf(checkout) {
      const { result } = await checkSafety("stack-treiber.ts", flags, "passed", checkout);
      return result.rounds / result.seconds;
    },
  });
}
