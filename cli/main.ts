import { Command, CommanderError } from "commander";
import { UsageError } from "../grader/usage-error.ts";
import { registerAdmin } from "./admin.ts";
import { registerCheck } from "./check.ts";
import { EXIT } from "./exit.ts";
import { registerGrade } from "./grade.ts";
import { registerHistory } from "./history.ts";
import { registerInit } from "./init.ts";
import { registerReplay } from "./replay.ts";
import { registerServe } from "./serve.ts";
import { registerValidate } from "./validate.ts";
import { registerWorker } from "./worker.ts";

const program = new Command("interleave")
  .description("Checks and grades concurrent code by exploring its thread schedules.")
  .showHelpAfterError("Add --help to see the options.")
  .exitOverride();
for (const register of [
  registerCheck,
  registerGrade,
  registerHistory,
  registerReplay,
  registerValidate,
  registerInit,
  registerServe,
  registerWorker,
  registerAdmin,
])
  register(program);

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
    if (!(error instanceof CommanderError)) console.error(isMisuse ? message : error);
  }
}
