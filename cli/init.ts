import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Option, type Command } from "commander";
import {
  handoutOf,
  joinWords,
  LANGUAGES,
  languagesOf,
  listAssignments,
  loadAssignment,
  UsageError,
  type Language,
} from "../grader/formats.ts";

export function registerInit(program: Command): void {
  program
    .command("init")
    .description("make a folder in which a student can work on an assignment and run its visible tests")
    .argument("[assignment]", "an assignment of the catalog, or a folder")
    .argument("[folder]", "where to put it (default: the assignment's name)")
    .option("--assignment <name>", "the assignment, as for grade")
    .addOption(
      new Option("--language <language>", "default: typescript, if the assignment takes it").choices(LANGUAGES),
    )
    .action(run);
}

async function run(
  first: string | undefined,
  second: string | undefined,
  flags: { assignment?: string; language?: Language },
): Promise<void> {
  const [name, target] = flags.assignment === undefined ? [first, second] : [flags.assignment, first];
  if (name === undefined) throw new UsageError(`Name an assignment. The catalog has: ${listAssignments().join(", ")}.`);
  const assignment = loadAssignment(name);
  const folder = target ?? assignment.name;
  const language = flags.language ?? LANGUAGES.find((each) => languagesOf(assignment.suite).includes(each))!;
  const handout = handoutOf(assignment, language);
  const files = [...handout.files].map(([file, text]) => ({ path: join(folder, file), text }));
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
    `Made ${folder}. Read statement.md there, edit ${joinWords(handout.starters)}, and run the visible tests from that folder:\n`,
  );
  console.log("  interleave grade . --assignment .");
  if (language === "java") console.log("\nIntelliJ, VS Code and Eclipse open the folder as a Maven project.");
}
