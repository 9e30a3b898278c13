import { beforeEach } from "vitest";
import { findJdk } from "../../grader/support/jdk.ts";

export const jdk = findJdk();

/** For the top of a file, or of a `describe`. */
export function skipWithoutJdk() {
  beforeEach(({ skip }) => skip(!jdk, "No JDK is installed"));
}
