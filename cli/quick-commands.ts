// The commands that people wait for. Node would take longer to find, read and compile their hundreds of modules than
// most checks take, so the build joins this file and all that it imports into `quick-commands.cjs`.
import { keepCodeCache } from "../grader/library.ts";
import { registerCheck } from "./check.ts";
import { runCommandLine } from "./command-line.ts";
import { registerGrade } from "./grade.ts";
import { registerRun } from "./run.ts";

/** Says whether the command ran to its end, and so has compiled what the next one will need. */
export async function runQuickCommand(): Promise<boolean> {
  const hasRun = await runCommandLine([registerCheck, registerRun, registerGrade]);
  if (hasRun) keepCodeCache();
  return hasRun;
}
