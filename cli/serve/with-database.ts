import { existsSync } from "node:fs";
import { join } from "node:path";
import { readSettings, SetupError } from "../../server/settings.ts";
import { describeFullDisk } from "../../server/storage/disk-space.ts";
import { isDiskFull } from "../../server/storage/outage.ts";
import { createDataFolder, lockDataFolder, readIfThere } from "./data-folder.ts";
import { clusterFolder, startEmbeddedPostgres } from "./embedded-postgres.ts";

/**
 * Runs `work` with DATABASE_URL set. An embedded database that is stopped is started for the while.
 * To `read`, it must be there and may be in use; to `fill`, it must not be in use and is made if need be.
 */
export async function withDatabase<T>(purpose: "read" | "fill", work: () => Promise<T>): Promise<T> {
  const { databaseUrl, dataFolder } = readSettings();
  if (databaseUrl) return work();
  if (purpose === "fill") createDataFolder(dataFolder);
  else if (!existsSync(clusterFolder(dataFolder))) {
    throw new SetupError(`${dataFolder} holds no database. Set DATABASE_URL or INTERLEAVE_DATA as the site has them.`);
  }

  process.env.INTERLEAVE_DATABASE_DISK = clusterFolder(dataFolder);
  let unlock: () => void;
  try {
    unlock = lockDataFolder(dataFolder);
  } catch (error) {
    if (isDiskFull(error)) throw new SetupError(`${describeFullDisk(dataFolder)} Make room, and try again.`);
    const running = readIfThere(join(dataFolder, "database-url"));
    if (purpose === "fill" || !(error instanceof SetupError) || !running) throw error;
    process.env.DATABASE_URL = running.trim();
    return work();
  }
  try {
    const postgres = await startEmbeddedPostgres(dataFolder);
    process.env.DATABASE_URL = postgres.url;
    return await work().finally(postgres.stop);
  } finally {
    unlock();
  }
}
