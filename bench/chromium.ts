import { chromium, type Browser } from "@playwright/test";
import { findProgram } from "./programs.ts";

/** The headless shell is the same engine without the browser's own interface, and takes far less time. */
const PROGRAMS = ["chromium-headless-shell", "chromium", "chromium-browser"];

export const chromiumPath: string = PROGRAMS.map((name) => findProgram(name)).find(Boolean) ?? "";

export function launchChromium(args: string[] = []): Promise<Browser> {
  if (!chromiumPath) throw new Error(`This needs one of ${PROGRAMS.join(", ")} on the PATH.`);
  return chromium.launch({ executablePath: chromiumPath, args: ["--disable-gpu", "--disable-quic", ...args] });
}
