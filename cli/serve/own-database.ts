import { join } from "node:path";
import { SetupError } from "../../server/settings.ts";
import { lockDataFolder } from "./data-folder.ts";
import { clusterFolder, startEmbeddedPostgres } from "./embedded-postgres.ts";
import { outlastFullDisk } from "./outlast-full-disk.ts";
import { HANDOVER, retryFor } from "./retry.ts";
import type { Service } from "./service.ts";

/** Runs the embedded Postgres for as long as the service, and sets the environment that leads to it. */
export async function runOwnDatabase({ stopping, onStop, fail }: Service, dataFolder: string): Promise<void> {
  const withRoom = <T>(work: () => Promise<T>): Promise<T> => outlastFullDisk(dataFolder, work, stopping);
  onStop(await withRoom(() => retryFor(HANDOVER, () => lockDataFolder(dataFolder))));
  let starting = withRoom(() => startEmbeddedPostgres(dataFolder));
  onStop(() => starting.then(({ stop }) => stop()).catch(() => undefined));
  const { url } = await starting;
  Object.assign(process.env, { DATABASE_URL: url, INTERLEAVE_DATABASE_DISK: clusterFolder(dataFolder) });

  // The site and the workers stay up meanwhile, to say what is wrong, so Postgres must come back on the same port.
  async function restartAfterFullDisk(): Promise<void> {
    while ((await (await starting).ended).wasOutOfRoom && !stopping.aborted) {
      starting = withRoom(() => startEmbeddedPostgres(dataFolder, Number(new URL(url).port)));
    }
    throw new SetupError(`Postgres ended, so Interleave is stopping. See ${join(dataFolder, "postgres.log")}.`);
  }
  restartAfterFullDisk().catch(fail);
}
