import { readFileSync } from "node:fs";

const TICKS_PER_SECOND = 100;

/** The time that all of a process's threads have run in user mode. 0 if it has ended, or the system has no `/proc`. */
export function cpuSecondsOf(pid: number): number {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    // The command's name may hold spaces. `utime` is the twelfth field after it.
    return Number(stat.slice(stat.lastIndexOf(")") + 2).split(" ")[11]) / TICKS_PER_SECOND;
  } catch {
    return 0;
  }
}
