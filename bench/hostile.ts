import { parseArgs } from "node:util";
import { loadAssignment, readTextFile } from "../grader/formats.ts";
import { runConfined } from "../server/confinement/run-confined.ts";
import { COMPILER_BOMBS, COSTLY_OPERATIONS, ENDLESS_CODE, SLOW_OR_FAT, WATCHED_CALLS } from "./hostile-sources.ts";

// Grades each hostile source with the whole suite of spin-lock, in a process of its own, whose start is included.
// Files that are named are graded in place of them.
const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    /** A regular expression for names such as "method: loop". */
    only: { type: "string", default: "" },
    /** Runs every test with this strategy, at a budget of 300 where that counts schedules or rounds. */
    strategy: { type: "string" },
    /** Wall time after which a process is stopped. */
    seconds: { type: "string", default: "60" },
    child: { type: "boolean" },
  },
});

const TARGET = { seconds: 20, megabytes: 1024 };
const sources =
  files.length > 0
    ? files.map((name) => ({ name, source: readTextFile(name) }))
    : [...COMPILER_BOMBS, ...ENDLESS_CODE, ...COSTLY_OPERATIONS, ...WATCHED_CALLS, ...SLOW_OR_FAT];

async function measure(source: string): Promise<void> {
  const { grade } = await import("../grader/library.ts");
  const assignment = loadAssignment("spin-lock");
  const { strategy } = values;
  for (const test of strategy ? assignment.suite.tests : [])
    Object.assign(test, { strategy }, strategy !== "exhaustive" && { budget: 300 });
  const report = await grade(source, assignment);
  const { verdict, message, trace } = report.tests.find((test) => ["failed", "rejected"].includes(test.verdict)) ?? {
    verdict: "passed",
    message: "",
    trace: null,
  };
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const [seconds, megabytes] = [(userCPUTime + systemCPUTime) / 1e6, maxRSS / 1024];
  const row = [
    verdict.padEnd(8),
    `line ${/line (\d+)/i.exec(message)?.[1] ?? trace?.steps.at(-1)?.line ?? "-"}`,
    `${seconds.toFixed(1)} s CPU`,
    `${process.uptime().toFixed(1)} s wall`,
    `${megabytes.toFixed(0)} MB`,
    `${(JSON.stringify(report).length / 1000).toFixed(0)} kB report`,
    ...(seconds > TARGET.seconds || megabytes > TARGET.megabytes ? ["OVER"] : []),
    message.slice(0, 110).replaceAll("\n", " "),
  ];
  console.log(row.join("  "));
}

if (values.child) await measure(sources.find(({ name }) => name === values.only)!.source);
else {
  const caps = { seconds: Number(values.seconds), megabytes: 2048, bubblewrap: null };
  for (const { name } of sources.filter(({ name }) => new RegExp(values.only).test(name))) {
    const args = [
      process.argv[1],
      "--child",
      "--only",
      name,
      ...files,
      ...(values.strategy ? ["--strategy", values.strategy] : []),
    ];
    const row = await runConfined(args, "", caps).catch((error: Error) => `OVER  ${error.message}`);
    console.log(`${name.padEnd(42)} ${row.trim()}`);
    if (row.includes("OVER")) process.exitCode = 1;
  }
}
