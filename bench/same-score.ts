import { parseArgs } from "node:util";
import { listAssignments, loadAssignment, loadExamples, type Assignment } from "../grader/formats.ts";
import { grade } from "../grader/library.ts";

// Only tests on real threads depend on luck. This grades each wrong solution of the catalog that gets as far as one, and
// then repeats those tests. Exits with 1 if a verdict differs. Run it beside something that keeps every core busy.
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { times: { type: "string", default: "20" } },
});

function upToRealThreads({ problem, suite }: Assignment): Pick<Assignment, "problem" | "suite"> {
  const last = suite.tests.findLastIndex(({ strategy }) => strategy === "threads");
  return { problem, suite: { ...suite, tests: suite.tests.slice(0, last + 1) } };
}

let [repeated, differing] = [0, 0];
for (const name of positionals.length > 0 ? positionals : listAssignments()) {
  const { problem, suite } = upToRealThreads(loadAssignment(name));
  for (const { file, source } of loadExamples(name).wrong) {
    const report = await grade(source, { problem, suite });
    const tests = suite.tests
      .filter(({ strategy }, index) => strategy === "threads" && report.tests[index].verdict !== "skipped")
      .map((test) => ({ ...test, requires: [] }));
    if (tests.length === 0) continue;
    const scores = new Set<number>();
    for (let left = Number(values.times); left > 0; left--)
      scores.add((await grade(source, { problem, suite: { ...suite, tests } })).score);
    repeated++;
    if (scores.size > 1) differing++;
    console.log(`${scores.size > 1 ? "DIFFERS" : "same   "} ${name}/${file}: ${[...scores].join(" or ")}`);
  }
}
console.log(`${repeated - differing} of ${repeated} got one score in ${values.times} gradings.`);
process.exitCode = differing > 0 ? 1 : 0;
