import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { chownSync, closeSync, existsSync, mkdirSync, openSync, realpathSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SetupError } from "../../server/settings.ts";
import { commandLineOf } from "./command-line.ts";
import { keptSecret, readIfThere, writePrivate } from "./data-folder.ts";
import { LOOPBACK, probePort } from "./ports.ts";
import { postgresAccount, type Account } from "./postgres-account.ts";
import { ENVIRONMENT, postgresPrograms } from "./postgres-programs.ts";
import { retryFor } from "./retry.ts";

export interface EmbeddedPostgres {
  url: string;
  /** Resolves when Postgres ends, for whatever reason. */
  ended: Promise<unknown>;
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

/** Runs Postgres from a data folder that the caller has locked, on a free port of loopback. */
export async function startEmbeddedPostgres(dataFolder: string): Promise<EmbeddedPostgres> {
  const folder = join(dataFolder, "postgres");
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
  const { server, port } = await retryFor(5000, () => startServer(cluster));

  // The reader wakes when this process ends, even by `kill -9`, as that closes the pipe.
  const guard = spawn("sh", ["-c", `read -r line; kill -INT ${server.pid}`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const ended = once(server, "exit").then(() => guard.kill("SIGKILL"));
  const url = `postgresql://${USER}:${password}@${LOOPBACK}:${port}/postgres`;
  writePrivate(join(dataFolder, "database-url"), `${url}\n`);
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
    if (status !== 0) throw new SetupError(`Could not create the database in ${folder}: ${error?.message ?? stderr}`);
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

async function startServer({
  folder,
  name,
  logFile,
  programs,
  account,
}: Cluster): Promise<{ server: ChildProcess; port: number }> {
  const port = await probePort(LOOPBACK, 0);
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
      throw new SetupError(`Postgres did not start:\n${readIfThere(logFile)}`);
    }
    await sleep(25);
  }
  return { server, port };
}
