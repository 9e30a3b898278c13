import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, inject } from "vitest";
import { copyDataFolder } from "./data-folders.ts";

const cleanups: (() => unknown)[] = [];

/** Runs after the test file, last registered first. */
export function afterFile(cleanup: () => unknown): void {
  cleanups.unshift(cleanup);
}

afterAll(async () => {
  for (const cleanup of cleanups) await cleanup();
});

/** An empty folder of mode 700. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "interleave-test-"));
  afterFile(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A data folder whose database is empty, or holds the demo course. */
export function scratchDataFolder(kind: "empty" | "demo"): string {
  return copyDataFolder(inject("dataFolders")[kind], join(scratchFolder(), "data"));
}
