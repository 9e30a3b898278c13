import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { handoutFiles, listAssignments, loadAssignment, SOLUTION_FILE, UsageError } from "../grader/formats.ts";

export function registerInit(program: Command): void {
  program
    .command("init")
    .description("make a folder in which a student can work on an assignment and run its visible tests")
    .argument("[assignment]", "an assignment of the catalog, or a folder")
    .argument("[folder]", "where to put it (default: the assignment's name)")
    .option("--assignment <name>", "the assignment, as for grade")
    .action(run);
}

async function run(
  first: string | undefined,
  second: string | undefined,
  flags: { assignment?: string },
): Promise<void> {
  const [name, target] = flags.assignment === undefined ? [first, second] : [flags.assignment, first];
  if (name === undefined) throw new UsageError(`Name an assignment. The catalog has: ${listAssignments().join(", ")}.`);
  const assignment = loadAssignment(name);
  const folder = target ?? assignment.name;
  const files = [...handoutFiles(assignment)].map(([file, text]) => ({ path: join(folder, file), text }));
  const taken = files.find(({ path }) => existsSync(path));
  if (taken) throw new UsageError(`${taken.path} exists already, so nothing was written. Name another folder.`);
  try {
    for (const { path, text } of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag: "wx" });
    }
  } catch (error) {
    throw new UsageError(`Cannot write to ${folder}: ${(error as Error).message}.`);
  }
  console.log(
    `Made ${folder}. Read statement.md there, edit ${SOLUTION_FILE}, and run the visible tests from that folder:\n`,
  );
  console.log(`  interleave grade ${SOLUTION_FILE} --assignment .`);
}
