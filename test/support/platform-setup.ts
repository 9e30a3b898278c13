// Runs once, before the platform's test files start their sites side by side.
import { appendFileSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ensureDemo } from "../../cli/serve/demo-file.ts";
import { startEmbeddedPostgres } from "../../cli/serve/embedded-postgres.ts";
import { buildSite } from "../../scripts/build-steps.js";
import { disconnect } from "../../server/disconnect.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { copyDataFolder } from "./data-folders.ts";

/** Makes the two data folders that tests copy, which is much quicker than making each anew. */
export async function setup(project: TestProject) {
  buildSite();
  const root = mkdtempSync(join(tmpdir(), "interleave-test-"));
  const [empty, demo] = [join(root, "empty"), join(root, "demo")];
  mkdirSync(empty, { mode: 0o700 });
  await (await startEmbeddedPostgres(empty)).stop();
  // Tests kill processes and never the machine, so what the kernel has been given is safe.
  appendFileSync(join(empty, "postgres/postgresql.conf"), "fsync = off\n");

  const postgres = await startEmbeddedPostgres(copyDataFolder(empty, demo));
  process.env.DATABASE_URL = postgres.url;
  try {
    await migrate();
    await ensureDemo(demo);
  } finally {
    await disconnect();
    await postgres.stop();
    delete process.env.DATABASE_URL;
  }
  project.provide("dataFolders", { empty, demo });
  return () => rmSync(root, { recursive: true, force: true });
}
