import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { packageRoot, type CheckResult } from "../../grader/formats.ts";
import { residentMegabytes } from "../../server/confinement/resident-memory.ts";
import { corpusFolder } from "../corpus-labels.ts";

export interface Finished {
  output: string;
  wallSeconds: number;
  /** The most that was resident, looked at five times a second. */
  megabytes: number;
}

export async function runCommand([program, ...args]: string[], cwd?: string): Promise<Finished> {
  const started = performance.now();
  const child = spawn(program, args, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  let megabytes = 0;
  const watch = setInterval(async () => (megabytes = Math.max(await residentMegabytes(child.pid!), megabytes)), 200);
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, "close")]).finally(() =>
    clearInterval(watch),
  );
  // Our own commands end with 1 where something does not hold, which their output tells.
  if (status !== 0 && status !== 1) throw new Error(`${program} ${args.join(" ")} ended with ${status}: ${output}`);
  return { output, wallSeconds: (performance.now() - started) / 1000, megabytes };
}

export function interleave(...args: string[]): Promise<Finished> {
  return interleaveOf(packageRoot, args);
}

function interleaveOf(checkout: string, args: string[]): Promise<Finished> {
  return runCommand([process.execPath, join(checkout, "bin/interleave.js"), ...args, "--json"]);
}

/** Checks `safety` of a corpus file in a process of its own, so that no figure profits from a warm engine. */
export async function checkSafety(
  file: string,
  flags: Record<string, string | number | true>,
  verdict: CheckResult["verdict"],
  checkout = packageRoot,
): Promise<Finished & { result: CheckResult }> {
  const args = Object.entries(flags).flatMap(([name, value]) => [
    `--${name}`,
    ...(value === true ? [] : [String(value)]),
  ]);
  const finished = await interleaveOf(checkout, ["check", join(corpusFolder, file), "--property", "safety", ...args]);
  const result: CheckResult = JSON.parse(finished.output);
  if (result.verdict !== verdict) throw new Error(`${file} should be ${verdict}: ${result.message}`);
  return { ...finished, result };
}
