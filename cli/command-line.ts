import { Command, CommanderError } from "commander";
import { MissingJdk, UsageError } from "../grader/formats.ts";
import { EXIT, PlainFault } from "./exit.ts";

export type Register = (program: Command) => void;

/** Runs the one of these commands that the process's arguments name, and says whether it ran to its end. */
export async function runCommandLine(commands: Register[]): Promise<boolean> {
  const program = new Command("interleave")
    .description("Checks and grades concurrent code by exploring its thread schedules.")
    .showHelpAfterError("Add --help to see the options.")
    .exitOverride();
  for (const register of commands) register(program);

  // A reader such as `head` may stop early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });

  try {
    await program.parseAsync();
    return true;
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
    return false;
  }
}
