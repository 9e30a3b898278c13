import { createHmac, timingSafeEqual } from "node:crypto";
import { derivedSecret } from "./derived-secret.ts";

/** A cookie shows that a launch is a browser's own. A frame may have no cookies, so Deep Linking's forms carry a proof. */
type Holder = "cookie" | "form";

export function launchProof(holder: Holder, launchId: string): string {
  return createHmac("sha256", derivedSecret(holder)).update(launchId).digest("base64url");
}

export function isLaunchProof(holder: Holder, launchId: string, proof = ""): boolean {
  const [given, expected] = [Buffer.from(proof), Buffer.from(launchProof(holder, launchId))];
  return given.length === expected.length && timingSafeEqual(given, expected);
}
