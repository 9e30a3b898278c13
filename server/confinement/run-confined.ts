import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { json } from "node:stream/consumers";
import { packageRoot } from "../../grader/package-root.ts";
import { findBubblewrap, INFO_DESCRIPTOR, sandboxArguments } from "./bubblewrap.ts";
import { residentMegabytes } from "./resident-memory.ts";

export interface Confinement {
  seconds: number;
  megabytes: number;
  /** The path of `bwrap`, or null to do without. */
  bubblewrap: string | null;
}

const MAX_OUTPUT_LENGTH = 32_000_000;
const KEPT_ERROR_LENGTH = 2000;

/**
 * Runs Node in the project's folder with none of our environment, and returns its standard output.
 * Rejects, naming the cause, if it fails, passes a cap or is aborted.
 */
export async function runConfined(
  nodeArguments: string[],
  input: string,
  { seconds, megabytes, bubblewrap }: Confinement,
  signal?: AbortSignal,
): Promise<string> {
  signal?.throwIfAborted();
  const args = [`--max-old-space-size=${megabytes}`, ...nodeArguments];
  const child = spawn(bubblewrap ?? process.execPath, bubblewrap ? sandboxArguments(args) : args, {
    cwd: packageRoot,
    env: { NODE_ENV: "production" },
    stdio: ["pipe", "pipe", "pipe", "pipe"],
  });

  let nodePid = child.pid;
  if (bubblewrap) {
    // A bubblewrap that cannot start says nothing here, and its exit status tells why.
    json(child.stdio[INFO_DESCRIPTOR] as Readable).then(
      (info) => (nodePid = (info as { "child-pid": number })["child-pid"]),
      () => undefined,
    );
  }

  let stoppedBecause: string | undefined;
  function stop(reason: string): void {
    stoppedBecause ??= reason;
    child.kill("SIGKILL");
  }
  const abort = (): void => stop("was interrupted");
  signal?.addEventListener("abort", abort);
  const clock = setTimeout(() => stop(`took more than ${seconds} s`), seconds * 1000);
  // Node's own heap limit covers neither array buffers nor the sum over threads.
  const watchdog = setInterval(async () => {
    if (nodePid && (await residentMegabytes(nodePid)) > megabytes) stop(`used more than ${megabytes} MB`);
  }, 100);

  let output = "";
  let errors = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    if (output.length + text.length > MAX_OUTPUT_LENGTH) stop("wrote too much output");
    else output += text;
  });
  child.stderr.setEncoding("utf8").on("data", (text: string) => (errors = (errors + text).slice(-KEPT_ERROR_LENGTH)));
  // A child that dies early breaks the pipe. Its exit status is the better report.
  child.stdin.on("error", () => undefined).end(input);

  try {
    const [status, killedBy] = await once(child, "close");
    if (stoppedBecause) throw new Error(`The grading process ${stoppedBecause}.`);
    if (status !== 0)
      throw new Error(`The grading process ended with ${killedBy ?? `status ${status}`}: ${errors.trim()}`);
    return output;
  } finally {
    signal?.removeEventListener("abort", abort);
    clearTimeout(clock);
    clearInterval(watchdog);
  }
}

/** Bubblewrap may be installed and still not work, as in most containers, so this tries it. */
export async function probeBubblewrap(): Promise<{ path: string } | { path: null; reason: string }> {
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
