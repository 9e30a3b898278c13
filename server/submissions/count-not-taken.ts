import { LANGUAGES, START_OF_JAVA, type Language } from "../../grader/formats.ts";
import { database } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";

/** How many submissions a suite that takes `languages` would reject. `condition` calls a submission `s`. */
export async function countNotTaken(languages: readonly Language[], condition: Prisma.Sql): Promise<number> {
  if (LANGUAGES.every((language) => languages.includes(language))) return 0;
  const [{ submissions }] = await database().$queryRaw<{ submissions: number }[]>`
    SELECT count(*)::int AS submissions FROM "Submission" s
    WHERE ${condition} AND (s.source ~ ${START_OF_JAVA.source}) <> ${languages.includes("java")}`;
  return submissions;
}
