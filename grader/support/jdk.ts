import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { UsageError } from "./usage-error.ts";

const OLDEST_VERSION = 17;
const SUFFIX = process.platform === "win32" ? ".exe" : "";

export interface Jdk {
  home: string;
  java: string;
  /** Such as `17.0.15`. */
  version: string;
}

export const INSTALL_A_JDK = `Grading Java needs a JDK, version ${OLDEST_VERSION} or later. Install one, on Debian or Ubuntu with "apt install default-jdk-headless", and put its javac on the PATH or name its folder in JAVA_HOME.`;

/** No submission is to blame for it. */
export class MissingJdk extends UsageError {
  constructor() {
    super(INSTALL_A_JDK);
  }
}

/** The first that is new enough: that of `JAVA_HOME`, and then those on the `PATH`. */
export function findJdk({ JAVA_HOME, PATH = "" }: NodeJS.ProcessEnv = process.env): Jdk | null {
  for (const folder of [...(JAVA_HOME ? [join(JAVA_HOME, "bin")] : []), ...PATH.split(delimiter)]) {
    const javac = join(folder, `javac${SUFFIX}`);
    if (!folder || !existsSync(javac)) continue;
    const home = dirname(dirname(realpathSync(javac)));
    const release = existsSync(join(home, "release")) ? readFileSync(join(home, "release"), "utf8") : "";
    const version = /^JAVA_VERSION="(.*)"/m.exec(release)?.[1] ?? "";
    if (parseInt(version) >= OLDEST_VERSION) return { home, java: join(home, "bin", `java${SUFFIX}`), version };
  }
  return null;
}
