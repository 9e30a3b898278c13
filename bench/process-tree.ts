import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

/** Small Linux images have no `ps`. */
function pidsWithParents(): number[][] {
  if (process.platform !== "linux") {
    const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" }).trim().split("\n");
    return rows.map((row) => row.trim().split(/\s+/).map(Number));
  }
  const pids = readdirSync("/proc").map(Number).filter(Boolean);
  return pids.flatMap((pid) => {
    try {
      return [[pid, Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1])]];
    } catch {
      return [];
    }
  });
}

/** A process and all below it, parents first. */
export function processTree(root: number): number[] {
  const pairs = pidsWithParents();
  const tree = [root];
  for (const parent of tree) tree.push(...pairs.filter(([, ppid]) => ppid === parent).map(([pid]) => pid));
  return tree;
}
