import { execFileSync } from "node:child_process";

/** With its owners and modes, on which Postgres insists. */
export function copyDataFolder(original: string, copy: string): string {
  execFileSync("cp", ["-Rp", original, copy]);
  return copy;
}
