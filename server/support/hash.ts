import { createHash } from "node:crypto";

/** SHA-256, in hexadecimal. These are stored and compared across releases, so the form must not change. */
export function hashText(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** The order of an object's keys counts. */
export function hashJson(value: unknown): string {
  return hashText(JSON.stringify(value));
}
