import { checkSafety } from "./commands.ts";
import { medians, whole, type Row } from "./row.ts";

export async function* threadRows(): AsyncGenerator<Row> {
  const flags = { problem: "stack", strategy: "threads", scenario: "push(1) pop() | push(2) pop()", budget: 200_000 };
  const { rate } = await medians(async () => {
    const { result } = await checkSafety("stack-treiber.ts", flags, "passed");
    return { rate: result.rounds / result.seconds };
  });
  yield {
    work: "Treiber's stack on real threads",
    figure: `${whole(rate)} rounds a second`,
    target: "50,000",
    meets: rate >= 50_000,
  };
}
