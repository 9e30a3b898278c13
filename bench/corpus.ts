import { parseArgs } from "node:util";
import { holds, loadProblem } from "../grader/formats.ts";
import { check } from "../grader/library.ts";
import { corpusLabels } from "./corpus-labels.ts";

// Checks the corpus's labels with one strategy, at budgets and numbers of seeds that would be too slow for the tests.
const { values } = parseArgs({
  options: {
    strategy: { type: "string" },
    budget: { type: "string" },
    seeds: { type: "string", default: "1" },
    /** A regular expression for labels such as "lock-clh.ts holds safety". */
    only: { type: "string", default: "" },
  },
});

const labels = corpusLabels().filter(({ name }) => new RegExp(values.only).test(name));
const seeds = Number(values.seeds);
const started = performance.now();
let missed = 0;
for (const label of labels) {
  const settings = {
    ...label.settings,
    strategy: values.strategy,
    budget: values.budget ? Number(values.budget) : undefined,
  };
  const problem = loadProblem(label.problem);
  for (let seed = 1; seed <= seeds; seed++) {
    const result = await check(label.source, problem, { ...settings, seed });
    if (label.holds ? holds(result) : result.verdict === "failed") continue;
    missed++;
    console.log(`Not met: ${label.name}, seed ${seed}: ${result.verdict}: ${result.message}`);
  }
}
const runs = labels.length * seeds;
console.log(
  `${runs - missed} of ${runs} met (${labels.length} labels, ${seeds} each) in ${((performance.now() - started) / 1000).toFixed(0)} s`,
);
process.exitCode = missed > 0 ? 1 : 0;
