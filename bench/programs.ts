import { spawnSync } from "node:child_process";

/** The path of a program on PATH, or an empty string. */
export function findProgram(name: string): string {
  return spawnSync("sh", ["-c", 'command -v "$0"', name], { encoding: "utf8" }).stdout.trim();
}
