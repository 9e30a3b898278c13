import { homedir } from "node:os";
import { join } from "node:path";

/** Where this account keeps what Interleave can make or fetch again. */
export function cacheFolder(): string {
  return join(homedir(), ".cache", "interleave");
}
