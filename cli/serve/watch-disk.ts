import { Gauge } from "prom-client";
import { webMetrics } from "../../server/fleet/web-metrics.ts";
import { log } from "../../server/log.ts";
import { readSettings } from "../../server/settings.ts";
import { checkDatabaseDisk, databaseDisk } from "../../server/storage/database-disk.ts";
import { measureDisk, type DiskState } from "../../server/storage/disk-space.ts";

const INTERVAL = 2000;

const NEWS = {
  ok: ["info", "the database's disk has room again"],
  low: ["warn", "the database's disk is nearly full"],
  full: ["error", "the database's disk is full"],
} as const;

/** Puts the database's disk in this site's metrics, and logs each change of its state. */
export function watchDisk(): void {
  const folder = readSettings().databaseDisk;
  const isVisible = measureDisk(folder) !== null;
  if (folder && !isVisible) log.warn({ folder }, "the database's disk cannot be measured");

  gauge("full", "1 if the database's disk is full.", () => Number(databaseDisk().state === "full"));
  if (isVisible) {
    gauge("free_bytes", "The room on the database's disk.", () => databaseDisk().space?.freeBytes ?? NaN);
    gauge("size_bytes", "The size of the database's disk.", () => databaseDisk().space?.sizeBytes ?? NaN);
  }

  let known: DiskState = "ok";
  setInterval(async () => {
    const { state, space } = await checkDatabaseDisk();
    const [level, message] = NEWS[state];
    if (state !== known) log[level]({ folder, freeBytes: space?.freeBytes }, message);
    known = state;
  }, INTERVAL).unref();
}

function gauge(name: string, help: string, read: () => number): void {
  new Gauge({
    name: `interleave_database_disk_${name}`,
    help,
    registers: [webMetrics().registry],
    collect() {
      this.set(read());
    },
  });
}
