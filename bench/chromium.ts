import { chromium, type Browser } from "@playwright/test";
import { findProgram } from "./programs.ts";

export const chromiumPath: string = findProgram("chromium") || findProgram("chromium-browser");

export function launchChromium(args: string[] = []): Promise<Browser> {
  if (!chromiumPath) throw new Error("This needs chromium or chromium-browser on the PATH.");
  return chromium.launch({ executablePath: chromiumPath, args: ["--disable-gpu", "--disable-quic", ...args] });
}
