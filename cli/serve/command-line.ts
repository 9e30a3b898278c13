import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

/**
 * Empty for a process that has ended. A pid file alone proves nothing: the pid may since
 * belong to another program, or to a zombie that nobody has reaped.
 */
export function commandLineOf(pid: number): string {
  try {
    return process.platform === "linux"
      ? readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ").trim()
      : execFileSync("ps", ["-ww", "-o", "command=", "-p", String(pid)], { encoding: "utf8" }).trim();
  } catch {
    return "";
  }
}
