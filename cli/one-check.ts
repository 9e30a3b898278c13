// What `check` and `run` have in common: flags that are a test's settings, and one result to print.
import type { z } from "zod";
import { sourceOf, UsageError, type CheckResult, type Progress } from "../grader/formats.ts";
import { exitStatusOf } from "./exit.ts";
import { printJson } from "./options.ts";
import { codeForReport, readSolution } from "./solution.ts";
import { ProgressLine } from "./terminal/progress.ts";
import { renderCheck } from "./terminal/results.ts";

export function settingsFrom<Settings>(schema: z.ZodType<Settings>, flags: object): Settings {
  const settings = schema.safeParse(flags);
  if (settings.success) return settings.data;
  throw new UsageError(settings.error.issues.map(({ path, message }) => `--${path.join(" ")}: ${message}.`).join("\n"));
}

export async function checkAndReport(
  paths: string[],
  json: boolean | undefined,
  check: (source: string, onProgress: (update: Progress) => void) => Promise<CheckResult>,
): Promise<void> {
  const solution = await readSolution(paths);
  const progress = new ProgressLine();
  const result = await check(sourceOf(solution.files), (update) => progress.show(update)).finally(() =>
    progress.clear(),
  );
  if (json) printJson(result.trace?.replay ? { ...result, ...codeForReport(solution) } : result);
  else console.log(renderCheck(result, solution));
  process.exitCode = exitStatusOf([result]);
}
