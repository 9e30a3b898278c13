import { storableText } from "./storable.ts";

/** A filter for text that holds `search` as it was typed. Prisma passes `%` and `_` on to LIKE as wildcards. */
export function containing(search: string): { contains: string; mode: "insensitive" } {
  return { contains: storableText(search.trim()).replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}
