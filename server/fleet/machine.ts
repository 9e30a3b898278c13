import { readFileSync } from "node:fs";
import { hostname } from "node:os";
import { readSettings } from "../settings.ts";

/** The same for all workers that share cores. Containers have host names of their own, but one kernel. */
export function machineName(): string {
  return readSettings().machine ?? bootId() ?? hostname();
}

function bootId(): string | undefined {
  try {
    return readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim();
  } catch {
    return undefined;
  }
}
