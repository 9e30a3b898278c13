import { Command, CommanderError } from "commander";
import { MissingJdk, UsageError } from "../grader/formats.ts";
import { EXIT, PlainFault } from "./exit.ts";

/** Loaded on demand, so that `check` does not wait for the modules of the server. */
const COMMANDS = new Map<string, () => Promise<(program: Command) => void>>([
  ["check", async () => (await import("./check.ts")).registerCheck],
  ["run", async () => (await import("./run.ts")).registerRun],
  ["grade", async () => (await import("./grade.ts")).registerGrade],
  ["history", async () => (await import("./history.ts")).registerHistory],
  ["replay", async () => (await import("./replay.ts")).registerReplay],
  ["validate", async () => (await import("./validate.ts")).registerValidate],
  ["init", async () => (await import("./init.ts")).registerInit],
  ["submit", async () => (await import("./submit.ts")).registerSubmit],
  ["serve", async () => (await import("./serve.ts")).registerServe],
  ["web", async () => (await import("./web.ts")).registerWeb],
  ["migrate", async () => (await import("./migrate.ts")).registerMigrate],
  ["health", async () => (await import("./health.ts")).registerHealth],
  ["worker", async () => (await import("./worker.ts")).registerWorker],
  ["admin", async () => (await import("./admin.ts")).registerAdmin],
  ["backup", async () => (await import("./backup.ts")).registerBackup],
  ["restore", async () => (await import("./restore.ts")).registerRestore],
]);

const program = new Command("interleave")
  .description("Checks and grades concurrent code by exploring its thread schedules.")
  .showHelpAfterError("Add --help to see the options.")
  .exitOverride();
const named = COMMANDS.get(process.argv[2]);
for (const load of named ? [named] : COMMANDS.values()) (await load())(program);

// A reader such as `head` may stop early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError && error.exitCode === 0) process.exitCode = EXIT.holds;
  else {
    const isMisuse = error instanceof UsageError || error instanceof CommanderError;
    const message = error instanceof Error ? error.message : String(error);
    process.exitCode = isMisuse ? EXIT.rejected : EXIT.crashed;
    if (process.argv.includes("--json"))
      console.log(JSON.stringify(isMisuse ? { verdict: "rejected", message } : { message }));
    // Commander has printed its own message.
    const isPlain = isMisuse || error instanceof MissingJdk || error instanceof PlainFault;
    if (!(error instanceof CommanderError)) console.error(isPlain ? message : error);
  }
}
