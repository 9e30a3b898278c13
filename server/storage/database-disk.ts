// Whether the database has room. Its disk is measured where this machine can see it. Any Postgres tells by refusing a write.
import { readSettings } from "../settings.ts";
import { withTimeOut } from "../support/time-out.ts";
import { database } from "./database.ts";
import { measureDisk, type DiskSpace, type DiskState } from "./disk-space.ts";
import { isDiskFull, isOutage } from "./outage.ts";

export interface DatabaseDisk {
  state: DiskState;
  /** Null for a disk that cannot be seen from here, which is therefore never `low`. */
  space: DiskSpace | null;
}

/** Milliseconds from one trial write to the next. Anyone may ask for health, so asking must not cause one each time. */
const TRIAL_GAP = { refused: 2000, taken: 30_000 };

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveDisk?: { isRefusing: boolean; triedAt: number; trial?: Promise<void> } };
const writes = (shared.interleaveDisk ??= { isRefusing: false, triedAt: -Infinity });

/** By what is known now. It waits for nothing. */
export function databaseDisk(): DatabaseDisk {
  const space = measureDisk(readSettings().databaseDisk);
  return { state: writes.isRefusing ? "full" : (space?.state ?? "ok"), space };
}

/** Whether a full disk is behind this outage. A refused write is remembered until a trial write is taken. */
export function blameDisk(outage: unknown): boolean {
  if (isDiskFull(outage)) Object.assign(writes, { isRefusing: true, triedAt: performance.now() });
  return databaseDisk().state === "full";
}

/** Makes a trial write first, if one is due. */
export async function checkDatabaseDisk(): Promise<DatabaseDisk> {
  if (performance.now() - writes.triedAt >= (writes.isRefusing ? TRIAL_GAP.refused : TRIAL_GAP.taken)) {
    writes.trial ??= tryWriting().finally(() =>
      Object.assign(writes, { triedAt: performance.now(), trial: undefined }),
    );
    await withTimeOut(3000, writes.trial).catch(() => undefined);
  }
  return databaseDisk();
}

/** A new table has no spare pages, so this needs new blocks on the disk: about 300 kB, more than any source. */
async function tryWriting(): Promise<void> {
  try {
    await database().$executeRaw`
      CREATE TEMPORARY TABLE disk_trial ON COMMIT DROP AS SELECT repeat('x', 1000) FROM generate_series(1, 256)`;
    writes.isRefusing = false;
  } catch (error) {
    // A Postgres that has gone away since it refused a write has most likely crashed for the same reason.
    writes.isRefusing = isDiskFull(error) || (writes.isRefusing && isOutage(error));
  }
}
