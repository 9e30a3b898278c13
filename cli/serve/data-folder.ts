import { randomBytes } from "node:crypto";
import { accessSync, constants, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "../../server/settings.ts";
import { commandLineOf } from "./command-line.ts";

export function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** Writes a file that only its owner can read, and that a crash never leaves half written. */
export function writePrivate(path: string, text: string): void {
  writeFileSync(`${path}.new`, text, { mode: 0o600 });
  renameSync(`${path}.new`, path);
}

export function createDataFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.R_OK | constants.W_OK);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new SetupError(`Cannot use ${folder} as the data folder (${reason}). Choose another with INTERLEAVE_DATA.`);
  }
}

/** A random secret, made on first use and kept in the folder. */
export function keptSecret(folder: string, name: string): string {
  const path = join(folder, name);
  if (!existsSync(path)) writePrivate(path, randomBytes(32).toString("hex"));
  return readFileSync(path, "utf8").trim();
}

/** Keeps a second launcher from taking over this one's Postgres. Returns the function that unlocks. */
export function lockDataFolder(folder: string): () => void {
  const path = join(folder, "launcher.pid");
  const holder = readIfThere(path);
  if (holder !== undefined) {
    const pid = Number.parseInt(holder);
    if (pid !== process.pid && holder === describeProcess(pid)) {
      throw new SetupError(
        `Interleave is already running on ${folder} (process ${pid}). Stop it, or choose another folder with INTERLEAVE_DATA.`,
      );
    }
    rmSync(path, { force: true });
  }
  writeFileSync(path, describeProcess(process.pid), { flag: "wx" });
  return () => rmSync(path, { force: true });
}

function describeProcess(pid: number): string {
  return `${pid}\n${commandLineOf(pid)}\n`;
}
