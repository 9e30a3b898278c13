import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join, resolve } from "node:path";

const OLDEST_VERSION = 17;
const SUFFIX = process.platform === "win32" ? ".exe" : "";

export interface Jdk {
  home: string;
  java: string;
  javac: string;
  /** Such as `17.0.15`. */
  version: string;
}

export const INSTALL_A_JDK = `Grading Java needs a JDK, version ${OLDEST_VERSION} or later. Install one, on Debian or Ubuntu with "apt install default-jdk-headless", and put its javac on the PATH or name its folder in JAVA_HOME.`;

/** It is no `UsageError`, as nothing that catches those may take it for a fault of a submission or a suite. */
export class MissingJdk extends Error {
  constructor() {
    super(INSTALL_A_JDK);
  }
}

/** The first that is new enough: that of `JAVA_HOME`, and then those on the `PATH`. */
export function findJdk(environment: Partial<NodeJS.ProcessEnv> = process.env): Jdk | null {
  const { JAVA_HOME, PATH = "" } = environment;
  // A relative folder on the PATH could be one of submissions, with a `javac` of a student's making.
  for (const folder of [
    ...(JAVA_HOME ? [resolve(JAVA_HOME, "bin")] : []),
    ...PATH.split(delimiter).filter(isAbsolute),
  ]) {
    const javac = join(folder, `javac${SUFFIX}`);
    if (!existsSync(javac)) continue;
    const beside = dirname(dirname(realpathSync(javac)));
    const home = existsSync(join(beside, "release")) ? beside : homeBehind(javac, environment);
    const jdk = home && jdkAt(home);
    if (jdk) return jdk;
  }
  return null;
}

function jdkAt(home: string): Jdk | null {
  const [release, java, javac] = ["release", `bin/java${SUFFIX}`, `bin/javac${SUFFIX}`].map((path) => join(home, path));
  if (![release, java, javac].every(existsSync)) return null;
  const version = /^JAVA_VERSION="(.*)"/m.exec(readFileSync(release, "utf8"))?.[1] ?? "";
  return parseInt(version) >= OLDEST_VERSION ? { home, java, javac, version } : null;
}

/** Asking a launcher starts a JVM, so its answer is kept for this long. */
const ANSWER_LIFETIME = 600_000;
const answers = new Map<string, { home: string | undefined; at: number }>();

/** For a `javac` that only launches the real one, as those of macOS, asdf, jenv and Oracle's Windows installer do. */
function homeBehind(launcher: string, environment: Partial<NodeJS.ProcessEnv>): string | null {
  if (Date.now() - (answers.get(launcher)?.at ?? 0) > ANSWER_LIFETIME)
    answers.set(launcher, { home: askForHome(launcher, environment as NodeJS.ProcessEnv), at: Date.now() });
  const { home } = answers.get(launcher)!;
  return home && existsSync(home) ? realpathSync(home) : null;
}

function askForHome(launcher: string, env: NodeJS.ProcessEnv): string | undefined {
  const options = { encoding: "utf8", env, timeout: 30_000 } as const;
  // With no JDK behind it, macOS's launcher may open a dialog.
  if (process.platform === "darwin" && launcher === "/usr/bin/javac")
    return spawnSync(
      "/usr/libexec/java_home",
      ["--failfast", "--version", `${OLDEST_VERSION}+`],
      options,
    ).stdout?.trim();
  return /^\s*java\.home = (.*)/m.exec(
    spawnSync(launcher, ["-J-XshowSettings:properties", "-version"], options).stderr,
  )?.[1];
}
