// How much room a file system has, and the words for it.
import { statfsSync } from "node:fs";

export type DiskState = "ok" | "low" | "full";

export interface DiskSpace {
  state: DiskState;
  freeBytes: number;
  sizeBytes: number;
}

const MEGABYTE = 2 ** 20;
/** Postgres writes its log in files of 16 MB, and crashes if it cannot make the next. */
export const FULL_BELOW = 20 * MEGABYTE;

export function stateOf(freeBytes: number, sizeBytes: number): DiskState {
  const lowBelow = Math.max(256 * MEGABYTE, Math.min(sizeBytes / 10, 5120 * MEGABYTE));
  return freeBytes < FULL_BELOW ? "full" : freeBytes < lowBelow ? "low" : "ok";
}

/** Of the file system that holds `folder`. Null if that does not tell. */
export function measureDisk(folder: string | undefined): DiskSpace | null {
  if (!folder) return null;
  try {
    // `bavail` leaves out the blocks that are kept for root, which Postgres never is.
    const { bavail, blocks, bsize, files, ffree } = statfsSync(folder);
    if (blocks === 0) return null;
    const isOutOfInodes = files > 0 && ffree === 0;
    const [freeBytes, sizeBytes] = [isOutOfInodes ? 0 : bavail * bsize, blocks * bsize];
    return { state: stateOf(freeBytes, sizeBytes), freeBytes, sizeBytes };
  } catch {
    return null;
  }
}

function formatBytes(bytes: number): string {
  const megabytes = bytes / MEGABYTE;
  return megabytes < 1024 ? `${Math.floor(megabytes)} MB` : `${(megabytes / 1024).toFixed(1)} GB`;
}

export function describeSpace({ freeBytes, sizeBytes }: DiskSpace): string {
  return `${formatBytes(freeBytes)} free of ${formatBytes(sizeBytes)}`;
}

/** A sentence for whoever runs the site. Without a folder, the disk is that of a Postgres elsewhere. */
export function describeFullDisk(folder: string | undefined): string {
  if (!folder) return "The database's disk is full.";
  const space = measureDisk(folder);
  return `The disk that holds ${folder} is full${space?.state === "full" ? ` (${describeSpace(space)})` : ""}.`;
}
