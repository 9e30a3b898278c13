// The file that a backup is written to until it is whole.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readdir, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

/** A backup under way writes far more often, so it keeps its file. */
const ABANDONED_AFTER = 3_600_000;
const PARTIAL = /^(.*)\.(interleave-)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.partial$/;

/** Gives `work` a path beside `file`. What is left there is removed afterwards, even if this process is killed. */
export async function withPartialFile<T>(file: string, work: (partial: string) => Promise<T>): Promise<T> {
  await removeAbandoned(file);
  const partial = `${file}.interleave-${randomUUID()}.partial`;
  // The reader wakes when this process ends, even by `kill -9`, as that closes the pipe.
  const guard = spawn("sh", ["-c", 'read -r line; rm -f -- "$0"', partial], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  }).on("error", () => undefined);
  try {
    return await work(partial);
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
    guard.kill("SIGKILL");
  }
}

/** For those whose guard died too, as with a machine or a container. They may have any name, as names often hold a date. */
async function removeAbandoned(file: string): Promise<void> {
  for (const name of await readdir(dirname(file)).catch(() => [])) {
    const [, target, mark] = PARTIAL.exec(name) ?? [];
    // Earlier releases did not mark theirs, and an unmarked one of another name may be another program's.
    if (!mark && target !== basename(file)) continue;
    const path = join(dirname(file), name);
    await stat(path)
      .then(({ mtimeMs }) => (Date.now() - mtimeMs > ABANDONED_AFTER ? rm(path) : undefined))
      .catch(() => undefined);
  }
}
