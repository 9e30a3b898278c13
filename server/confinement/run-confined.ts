import { readSettings, SetupError } from "../settings.ts";
import { findBubblewrap } from "./bubblewrap.ts";
import { CapExceeded, ConfinedProcess, MAX_OUTPUT_LENGTH, type Confinement } from "./confined-process.ts";

/** Runs Node to its end, and returns its standard output. Rejects, naming the cause, if it fails or is stopped. */
export async function runConfined(
  nodeArguments: string[],
  input: string,
  { seconds, megabytes, bubblewrap, jdk }: Confinement,
  signal?: AbortSignal,
): Promise<string> {
  signal?.throwIfAborted();
  const confined = new ConfinedProcess(nodeArguments, megabytes, bubblewrap, jdk);
  let output = "";
  confined.child.stdout.on("data", (text: string) => {
    if (output.length + text.length <= MAX_OUTPUT_LENGTH) output += text;
    else confined.stop(new CapExceeded("output", "wrote too much output"));
  });
  confined.child.stdin.end(input);
  const error = await confined.supervise(seconds, signal, confined.ended);
  if (error) throw error;
  return output;
}

export type Sandbox = { path: string } | { path: null; reason: string };

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveSandbox?: Promise<Sandbox> };

/** Rejects if there is none and the settings require one, so that nothing is ever run without. */
export async function findSandbox(): Promise<Sandbox> {
  const sandbox = await (shared.interleaveSandbox ??= probeBubblewrap());
  if (sandbox.path === null && readSettings().requiresSandbox) {
    throw new SetupError(`INTERLEAVE_SANDBOX is "required", but ${sandbox.reason}.`);
  }
  return sandbox;
}

/** Bubblewrap may be installed and still not work, as in most containers, so this tries it. */
async function probeBubblewrap(): Promise<Sandbox> {
  const path = findBubblewrap();
  if (!path) return { path: null, reason: "bubblewrap is not installed" };
  try {
    const readGrader = "fs.readFileSync('dist/worker/grade-entry.js')";
    await runConfined(["--eval", readGrader], "", { seconds: 30, megabytes: 256, bubblewrap: path });
    return { path };
  } catch (error) {
    return { path: null, reason: `bubblewrap does not work here (${(error as Error).message})` };
  }
}
