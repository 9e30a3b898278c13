import { spawnSync } from "node:child_process";
import { lstatSync, readlinkSync } from "node:fs";
import { dirname, join, normalize, relative, resolve } from "node:path";
import type { Jdk } from "../../grader/formats.ts";

/** Between them they load every shared library that `javac` needs. */
const BINARIES = ["bin/java", "lib/server/libjvm.so", "lib/libjimage.so", "lib/libzip.so"];

/** The rest of `conf` may hold passwords. */
const SECURITY = "conf/security/java.security";
/** Debian keeps these in /etc, and links to them. */
const SETTINGS = ["lib/jvm.cfg", SECURITY];

const known = new Map<string, string[]>();

/** What `javac` reads, for a sandbox that shows only the `visible` folders otherwise. Some may not exist. */
export function filesOfJdk({ home }: Jdk, visible: string[]): string[] {
  const isWithin = (path: string, folders: string[]): boolean =>
    folders.some((folder) => path.startsWith(`${folder}/`));
  if (!known.has(home)) {
    const own = isWithin(home, visible) ? [] : ["bin", "lib", "release", SECURITY].map((name) => join(home, name));
    const others = [
      ...SETTINGS.flatMap((path) => targetOf(join(home, path))),
      ...(own.length > 0 ? sharedLibraries(home) : []),
    ];
    known.set(home, [...own, ...new Set(others.filter((path) => !isWithin(path, [...visible, ...own])))]);
  }
  return known.get(home)!;
}

/** Where a file is, if it or one of its folders is a link. */
function targetOf(path: string): string[] {
  for (let link = path; link !== dirname(link); link = dirname(link)) {
    if (lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink())
      return [resolve(dirname(link), readlinkSync(link), relative(link, path))];
  }
  return [];
}

/** The JDKs of conda and Homebrew load libraries from outside their own folder and the system's. */
function sharedLibraries(home: string): string[] {
  const { stdout } = spawnSync(
    "ldd",
    BINARIES.map((path) => join(home, path)),
    { encoding: "utf8" },
  );
  return [...(stdout ?? "").matchAll(/^\t(?:\S+ => )?(\/.*) \(0x/gm)].map(([, path]) => normalize(path));
}
