import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { SetupError } from "../../server/settings.ts";
import { cachedInstall } from "./cached-install.ts";
import { packagedPostgres } from "./packaged-postgres.ts";
import type { Account } from "./postgres-account.ts";

/** A cluster opens only with the major version that made it, so every source must give this one. */
const MAJOR_VERSION = 18;
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;
const INSTALL_MILLISECONDS = 300_000;

/** Where to look, and where to install. */
export interface Places {
  folders: string[];
  cache: string;
}

function placesFor(account: Account | undefined): Places {
  return {
    folders: [...(process.env.PATH ?? "").split(delimiter).filter(isAbsolute), DEBIAN_FOLDER],
    // Postgres's account could not reach root's home.
    cache: account ? "/var/cache/interleave" : join(homedir(), ".cache/interleave"),
  };
}

/** The folder with `initdb` and `postgres`: the machine's own, else conda-forge's, else the copy that npm installed. */
export function postgresPrograms(account: Account | undefined, places: Places = placesFor(account)): string {
  const isUsable = (programs: string): boolean => {
    if (!existsSync(join(programs, "initdb"))) return false;
    const { stdout } = spawnSync(join(programs, "postgres"), ["--version"], { ...account, cwd: "/", encoding: "utf8" });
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
  try {
    if (micromamba) {
      cachedInstall(prefix, (folder) => {
        console.error(`Installing Postgres ${MAJOR_VERSION} from conda-forge in ${cache}…`);
        // Copies, since changing the mode of a hard link would change micromamba's own cache.
        const options = ["--yes", "--quiet", "--always-copy", "--override-channels", "--channel", "conda-forge"];
        execFileSync(micromamba, ["create", ...options, "--prefix", folder, `postgresql=${MAJOR_VERSION}`], {
          stdio: ["ignore", "ignore", "pipe"],
          timeout: INSTALL_MILLISECONDS,
        });
      });
    }
  } catch (error) {
    console.error(`That failed, so the copy from npm is used: ${(error as Error).message.trim()}`);
  }
  return isUsable(join(prefix, "bin")) ? join(prefix, "bin") : undefined;
}
