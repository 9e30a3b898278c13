import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { cacheFolder } from "../../grader/formats.ts";
import { SetupError } from "../../server/settings.ts";
import { cachedInstall } from "./cached-install.ts";
import { readIfThere } from "./data-folder.ts";
import { packagedPostgres } from "./packaged-postgres.ts";
import type { Account } from "./postgres-account.ts";

/** A cluster opens only with the major version that made it, so every source must give this one. */
const MAJOR_VERSION = 18;
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;
const PROBE_MILLISECONDS = 30_000;
const INSTALL_MILLISECONDS = 300_000;
/** Behind a firewall, every start would otherwise wait for the install to time out. */
const RETRY_MILLISECONDS = 86_400_000;

/** All that Postgres's programs are given. Next's types insist on `NODE_ENV` in every environment. */
export const ENVIRONMENT: NodeJS.ProcessEnv = { LC_ALL: "C", PATH: "/usr/bin:/bin", NODE_ENV: "production" };

/** Where to look, and where to install. */
export interface Places {
  folders: string[];
  cache: string;
}

function placesFor(account: Account | undefined): Places {
  return {
    folders: [...(process.env.PATH ?? "").split(delimiter).filter(isAbsolute), DEBIAN_FOLDER],
    // Postgres's account could not reach root's home.
    cache: account ? "/var/cache/interleave" : cacheFolder(),
  };
}

/** The folder with `initdb` and `postgres`: the machine's own, else conda-forge's, else the copy that npm installed. */
export function postgresPrograms(account: Account | undefined, places: Places = placesFor(account)): string {
  const isUsable = (programs: string): boolean => {
    if (!existsSync(join(programs, "initdb"))) return false;
    const options = { ...account, cwd: "/", env: ENVIRONMENT, timeout: PROBE_MILLISECONDS };
    const { stdout } = spawnSync(join(programs, "postgres"), ["--version"], options);
    return String(stdout).includes(`(PostgreSQL) ${MAJOR_VERSION}.`);
  };
  const programs =
    places.folders.find(isUsable) ?? condaForgePostgres(places, isUsable) ?? packagedPostgres(places.cache, isUsable);
  if (programs) return programs;
  throw new SetupError(
    `Postgres ${MAJOR_VERSION} was not found. Put its programs or micromamba on the PATH, or set DATABASE_URL to use your own server.`,
  );
}

function condaForgePostgres({ folders, cache }: Places, isUsable: (programs: string) => boolean): string | undefined {
  const prefix = join(cache, `postgres-${MAJOR_VERSION}-conda-forge-${process.platform}-${process.arch}`);
  const micromamba = folders.map((folder) => join(folder, "micromamba")).find(existsSync);
  const failureFile = `${prefix}.failed`;
  try {
    if (micromamba && !hasFailedLately(failureFile))
      cachedInstall(prefix, (folder) => installWith(micromamba, folder, failureFile));
  } catch (error) {
    console.error(`Postgres could not be installed, so the copy from npm is used: ${(error as Error).message.trim()}`);
  }
  return isUsable(join(prefix, "bin")) ? join(prefix, "bin") : undefined;
}

function hasFailedLately(failureFile: string): boolean {
  return Date.now() - Number(readIfThere(failureFile)) < RETRY_MILLISECONDS;
}

function installWith(micromamba: string, folder: string, failureFile: string): void {
  console.error(`Installing Postgres ${MAJOR_VERSION} from conda-forge in ${dirname(failureFile)}…`);
  // Copies, since changing the mode of a hard link would change micromamba's own cache.
  const options = ["--yes", "--quiet", "--always-copy", "--override-channels", "--channel", "conda-forge"];
  try {
    execFileSync(micromamba, ["create", ...options, "--prefix", folder, `postgresql=${MAJOR_VERSION}`], {
      stdio: ["ignore", "ignore", "pipe"],
      timeout: INSTALL_MILLISECONDS,
    });
  } catch (error) {
    writeFileSync(failureFile, `${Date.now()}\n`);
    throw error;
  }
}
