// `npm run bench [-- GROUP... --baseline FOLDER]`: the grader's speed against its targets. Exits with 1 if a figure
// misses. Some targets are relative to an older commit, of which FOLDER is a built checkout.
import { availableParallelism, cpus, loadavg } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { packageRoot } from "../grader/formats.ts";
import { exhaustiveRows } from "./speed/exhaustive.ts";
import { browserRows, catalogRows } from "./speed/grading.ts";
import { historyRows } from "./speed/histories.ts";
import { javaRows } from "./speed/java.ts";
import { proofRows } from "./speed/proofs.ts";
import { RUNS, type Row } from "./speed/row.ts";
import { sampledRows } from "./speed/sampled.ts";
import { threadRows } from "./speed/threads.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    histories: { type: "string", default: join(packageRoot, "../shared/histories") },
    baseline: { type: "string" },
  },
});

const GROUPS = new Map<string, (baseline?: string) => AsyncGenerator<Row>>([
  ["proofs", proofRows],
  ["exhaustive", exhaustiveRows],
  ["sampled", sampledRows],
  ["threads", threadRows],
  ["histories", () => historyRows(values.histories)],
  ["catalog", catalogRows],
  ["java", javaRows],
  ["browser", browserRows],
]);

const unknown = positionals.find((name) => !GROUPS.has(name));
if (unknown) {
  console.error(`There is no group "${unknown}". Choose from: ${[...GROUPS.keys()].join(", ")}.`);
  process.exit(2);
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}, load ${loadavg()[0]}.`,
);
console.log(`Medians of ${RUNS} runs, unless a row says otherwise.\n`);
for (const name of positionals.length > 0 ? positionals : GROUPS.keys()) {
  for await (const { work, figure, target, meets } of GROUPS.get(name)!(values.baseline)) {
    console.log(
      `${meets === null ? "skipped" : meets ? "meets  " : "MISSES "}  ${work}\n         ${figure}; target: ${target}`,
    );
    if (meets === false) process.exitCode = 1;
  }
}
