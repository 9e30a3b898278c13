import { execFileSync, spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { SetupError } from "../../server/settings.ts";

export interface Account {
  uid: number;
  gid: number;
}

/** Postgres refuses to run as root, so root has it run as another account. Anyone else needs none. */
export function postgresAccount(clusterFolder: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(clusterFolder, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  for (const name of ["postgres", "nobody"]) {
    const [uid, gid] = ["-u", "-g"].map((flag) =>
      Number.parseInt(spawnSync("id", [flag, name], { encoding: "utf8" }).stdout),
    );
    if (!uid) continue;
    // Root owns a cluster that it has copied, as from a backup.
    if (owner) execFileSync("chown", ["-R", `${uid}:${gid}`, clusterFolder]);
    return { uid, gid };
  }
  throw new SetupError("Postgres cannot run as root, and there is no `postgres` or `nobody` account to run it as.");
}
