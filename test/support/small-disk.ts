import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { rmSync, statfsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterFile, scratchFolder } from "./scratch.ts";

const UNSHARE = process.getuid?.() === 0 ? ["--mount"] : ["--mount", "--map-root-user"];
const MOUNT = 'mount -t tmpfs -o "size=$1m,mode=700" none "$0"';

export const canMakeSmallDisk =
  spawnSync("unshare", [...UNSHARE, "sh", "-c", MOUNT, scratchFolder(), "1"]).status === 0;

/** A file system in memory that a test may fill. It is mounted in a namespace of its own, and goes with that. */
export async function smallDisk(megabytes: number) {
  const mountPoint = scratchFolder();
  const script = `${MOUNT} && echo mounted && read -r line`;
  const holder = spawn("unshare", [...UNSHARE, "sh", "-c", script, mountPoint, String(megabytes)]);
  afterFile(() => holder.kill());
  await once(holder.stdout, "data");
  const folder = `/proc/${holder.pid}/root${mountPoint}`;
  const filler = join(folder, "filler");
  return {
    folder,
    fill(megabytesLeft = 0) {
      const { bavail, blocks, bsize } = statfsSync(folder);
      if (blocks * bsize !== megabytes * 2 ** 20) throw new Error(`${folder} is not the small disk.`);
      writeFileSync(filler, Buffer.alloc(bavail * bsize - megabytesLeft * 2 ** 20), { flag: "a" });
    },
    makeRoom: () => rmSync(filler),
  };
}
