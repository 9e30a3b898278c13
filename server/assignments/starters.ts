// A starter as callers send and receive it.
import { z } from "zod";
import { filesOf, LANGUAGE_NAMES, languageOf, type Language, type SourceFile } from "../../grader/formats.ts";
import { reasonOf, Refusal } from "../refusal.ts";
import { parseUnfinishedSource } from "../sources.ts";

/** The text of one TypeScript file, or else a list of files. The empty text is for none, in either language. */
export type Starter = string | SourceFile[];

export function starterView(source: string): Starter {
  const files = filesOf(source);
  return files[0].text === source ? source : files;
}

/** Gives the starter's source. */
export function starterField(language: Language): z.ZodType<string> {
  return z.unknown().transform((sent, context) => {
    try {
      const source = parseUnfinishedSource(Array.isArray(sent) ? { files: sent } : { source: sent });
      if (source === "" || languageOf(source) === language) return source;
      const example = language === "java" ? "Lock.java" : "lock.ts";
      context.addIssue(
        `Give a list of ${LANGUAGE_NAMES[language]} files, such as [{ "name": "${example}", "text": "…" }]`,
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      context.addIssue(reasonOf(error).replace(/\.$/, ""));
    }
    return z.NEVER;
  });
}
