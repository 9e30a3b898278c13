import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { chownSync, closeSync, existsSync, mkdirSync, openSync, realpathSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SetupError } from "../../server/settings.ts";
import { describeFullDisk, measureDisk } from "../../server/storage/disk-space.ts";
import { commandLineOf } from "./command-line.ts";
import { keptSecret, readIfThere, writePrivate } from "./data-folder.ts";
import { LOOPBACK, probePort } from "./ports.ts";
import { postgresAccount, type Account } from "./postgres-account.ts";
import { ENVIRONMENT, postgresPrograms } from "./postgres-programs.ts";
import { retryFor } from "./retry.ts";

export interface EmbeddedPostgres {
  url: string;
  /** Resolves when Postgres ends, for whatever reason. */
  ended: Promise<{ wasOutOfRoom: boolean }>;
  stop(): Promise<void>;
}

interface Cluster {
  folder: string;
  /** Appears in the server's command line, which is how a later start recognises it. */
  name: string;
  logFile: string;
  programs: string;
  account: Account | undefined;
}

const USER = "interleave";

/** Stands in for what Postgres says of a full disk, which ends with a hint that the data is corrupt. */
class NoRoom extends SetupError {
  readonly code = "ENOSPC";

  constructor(folder: string) {
    super(`${describeFullDisk(folder)} Postgres cannot start until there is room.`);
  }
}

/** Postgres may have had no room to say so. Only its last words count, as it outlives most failed writes. */
function isOutOfRoom(folder: string, output = ""): boolean {
  return (
    measureDisk(folder)?.state === "full" || /No space left on device|Disk quota exceeded/.test(output.slice(-2000))
  );
}

export function clusterFolder(dataFolder: string): string {
  return join(dataFolder, "postgres");
}

/** Runs Postgres from a data folder that the caller has locked, on loopback. Port 0 picks a free one. */
export async function startEmbeddedPostgres(dataFolder: string, wantedPort = 0): Promise<EmbeddedPostgres> {
  const folder = clusterFolder(dataFolder);
  if (isOutOfRoom(existsSync(folder) ? folder : dataFolder)) throw new NoRoom(dataFolder);
  const account = postgresAccount(folder);
  const cluster: Cluster = {
    folder,
    name: `interleave-${createHash("sha256").update(realpathSync(dataFolder)).digest("hex").slice(0, 16)}`,
    logFile: join(dataFolder, "postgres.log"),
    programs: postgresPrograms(account),
    account,
  };
  const password = keptSecret(dataFolder, "postgres-password");
  if (!existsSync(folder)) initialise(cluster, password);
  await stopOrphan(cluster);
  // The processes of a killed server take a moment to let go of its shared memory.
  const { server, url } = await retryFor(5000, async () => {
    const port = wantedPort || (await probePort(LOOPBACK, 0));
    const url = `postgresql://${USER}:${password}@${LOOPBACK}:${port}/postgres`;
    // First, as a write that failed later would leave the server running.
    writePrivate(join(dataFolder, "database-url"), `${url}\n`);
    return { server: await startServer(cluster, port), url };
  });

  // The reader wakes when this process ends, even by `kill -9`, as that closes the pipe.
  const guard = spawn("sh", ["-c", `read -r line; kill -INT ${server.pid}`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const ended = once(server, "exit").then(() => {
    guard.kill("SIGKILL");
    return { wasOutOfRoom: isOutOfRoom(folder, readIfThere(cluster.logFile)) };
  });
  return {
    url,
    ended,
    async stop() {
      server.kill("SIGINT");
      await ended;
    },
  };
}

/**
 * Postgres's account owns its folder, but may not be able to walk there, as through a data folder of mode 700.
 * So its programs start inside the folder, and know it by the name that Linux gives to a working folder.
 */
function pathForPostgres(folder: string, account: Account | undefined): string {
  return account && process.platform === "linux" ? "/proc/self/cwd" : folder;
}

/** Works in a folder beside the real one, so that an interrupted first start leaves no half-made cluster. */
function initialise({ folder, programs, account }: Cluster, password: string): void {
  const partial = `${folder}.new`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { mode: 0o700 });
  if (account) chownSync(partial, account.uid, account.gid);
  const options = { ...account, cwd: partial, env: ENVIRONMENT, encoding: "utf8" } as const;
  const directory = pathForPostgres(partial, account);
  const check = ({ status, error, stderr }: { status: number | null; error?: Error; stderr: string }): void => {
    if (status === 0) return;
    if (isOutOfRoom(dirname(folder), stderr ?? "")) throw new NoRoom(dirname(folder));
    throw new SetupError(`Could not create the database in ${folder}: ${error?.message ?? stderr}`);
  };
  const flags = [`--username=${USER}`, "--encoding=UTF8", "--locale=C"];
  check(
    spawnSync(
      join(programs, "initdb"),
      ["-D", directory, ...flags, "--auth-host=scram-sha-256", "--auth-local=reject"],
      options,
    ),
  );
  // The password goes in through a pipe, since `initdb` would want a file that the account can reach.
  const input = `ALTER ROLE ${USER} PASSWORD '${password}'\n`;
  check(
    spawnSync(join(programs, "postgres"), ["--single", "-j", "-c", "exit_on_error=on", "-D", directory, "postgres"], {
      ...options,
      input,
    }),
  );
  renameSync(partial, folder);
}

/** Ends a server that an earlier launcher left running, and removes a pid file that outlived its server. */
async function stopOrphan({ folder, name }: Cluster): Promise<void> {
  const pidFile = join(folder, "postmaster.pid");
  const pid = Number.parseInt(readIfThere(pidFile) ?? "");
  await retryFor(30_000, () => {
    if (!commandLineOf(pid).includes(name)) return;
    process.kill(pid, "SIGINT");
    throw new SetupError(`The Postgres of an earlier start (process ${pid}) does not stop.`);
  });
  rmSync(pidFile, { force: true });
}

async function startServer({ folder, name, logFile, programs, account }: Cluster, port: number): Promise<ChildProcess> {
  const settings = [`port=${port}`, `listen_addresses=${LOOPBACK}`, "unix_socket_directories=", `cluster_name=${name}`];
  const log = openSync(logFile, "w", 0o600);
  // Detached, so that Ctrl-C reaches the launcher alone, which stops Postgres last.
  const server = spawn(
    join(programs, "postgres"),
    ["-D", pathForPostgres(folder, account), ...settings.flatMap((setting) => ["-c", setting])],
    { ...account, cwd: folder, env: ENVIRONMENT, detached: true, stdio: ["ignore", log, log] },
  );
  closeSync(log);
  await once(server, "spawn").catch((cause: Error) => {
    throw new SetupError(`Could not run Postgres in ${folder}: ${cause.message}`, { cause });
  });
  // Postgres keeps its state on the eighth line of its pid file, which is where `pg_ctl` looks too.
  while (readIfThere(join(folder, "postmaster.pid"))?.split("\n")[7]?.trim() !== "ready") {
    if (server.exitCode !== null || server.signalCode !== null) {
      const output = readIfThere(logFile);
      if (isOutOfRoom(folder, output)) throw new NoRoom(dirname(folder));
      throw new SetupError(`Postgres did not start:\n${output}`);
    }
    // Its recovery may otherwise crash and begin again for as long as the disk is full.
    if (isOutOfRoom(folder) && server.kill("SIGQUIT")) {
      await once(server, "exit");
      throw new NoRoom(dirname(folder));
    }
    await sleep(25);
  }
  return server;
}
