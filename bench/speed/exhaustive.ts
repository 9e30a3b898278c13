import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "../../grader/formats.ts";
import { findProgram } from "../programs.ts";
import { checkSafety, runCommand } from "./commands.ts";
import { medians, seconds, whole, type Row } from "./row.ts";

function checkFilterLock(threads: number): ReturnType<typeof checkSafety> {
  const scenario = Array.from({ length: threads }, () => "lock() unlock()").join(" | ");
  const flags = { problem: "lock", strategy: "exhaustive", scenario, forever: true, budget: 100_000_000 } as const;
  return checkSafety("lock-filter.ts", flags, "proved");
}

/** `spinSearch` is the time that the verifier reports for itself, as ours is. */
async function runSpin(states: number): Promise<{ spinSearch: number; spinWhole: number }> {
  if (!findProgram("spin") || !findProgram("gcc")) return { spinSearch: NaN, spinWhole: NaN };
  const folder = mkdtempSync(join(tmpdir(), "interleave-spin-"));
  try {
    copyFileSync(join(packageRoot, "bench/speed/filter.pml"), join(folder, "filter.pml"));
    const script = "spin -DN=4 -a filter.pml && gcc -O2 -w -DSAFETY -o pan pan.c && ./pan -m300000 -w20";
    const { output, wallSeconds } = await runCommand(["sh", "-c", script], folder);
    if (!output.includes(` ${states} states, stored`))
      throw new Error(`Spin did not store ${states} states:\n${output}`);
    return { spinSearch: Number(/elapsed time ([\d.]+)/.exec(output)![1]), spinWhole: wallSeconds };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function* exhaustiveRows(): AsyncGenerator<Row> {
  const { search, command, states, spinSearch, spinWhole } = await medians(async () => {
    const { result, wallSeconds } = await checkFilterLock(4);
    return { search: result.seconds, command: wallSeconds, states: result.states, ...(await runSpin(result.states)) };
  });
  const hasSpin = !Number.isNaN(spinSearch);
  const spins = (time: number): string => (hasSpin ? `Spin's ${seconds(time)}` : "Spin's, which is not installed");
  yield {
    work: `Filter lock, 4 threads, ${whole(states)} states as in Spin, with no reduction of symmetry or order in either: the search`,
    figure: seconds(search),
    target: `at most ${spins(spinSearch)}`,
    meets: hasSpin ? search <= spinSearch : null,
  };
  yield {
    work: "The same: the whole command",
    figure: seconds(command),
    target: `at most 0.6 × ${spins(spinWhole)}`,
    meets: hasSpin ? command <= 0.6 * spinWhole : null,
  };

  const { result, megabytes } = await checkFilterLock(5);
  const ratio = result.seconds / result.states / (search / states);
  yield {
    work: `Filter lock, 5 threads, ${whole(result.states)} states, one run`,
    figure: `${seconds(result.seconds)}, ${whole(megabytes)} MB, ${ratio.toFixed(2)} × the time per state`,
    target: "4,096 MB, 2 ×",
    meets: megabytes <= 4096 && ratio <= 2,
  };
}
