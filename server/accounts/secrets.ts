import { randomBytes } from "node:crypto";
import { hashText } from "../support/hash.ts";

export function randomSecret(): string {
  return randomBytes(32).toString("base64url");
}

/** A secret is 256 random bits, so a fast hash is enough. */
export function hashSecret(secret: string): string {
  return hashText(secret);
}
