import { hkdfSync } from "node:crypto";
import { readSettings, SetupError } from "../settings.ts";

/** 256 bits that every web process agrees on, and that say nothing of those for another purpose. */
export function derivedSecret(purpose: string): Uint8Array {
  const { authSecret } = readSettings();
  if (!authSecret) throw new SetupError("Set AUTH_SECRET, which LTI needs.");
  return new Uint8Array(hkdfSync("sha256", authSecret, "interleave.lti", purpose, 32));
}
