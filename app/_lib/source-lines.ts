import type { Language } from "../../grader/formats.ts";

const LINE_ENDS: Record<Language, RegExp> = { typescript: /\r\n|[\n\r\u2028\u2029]/, java: /\r\n|[\n\r]/ };

/** Split at the line ends that the compiler counts, so that its line numbers fit. */
export function linesOf(source: string, language: Language = "typescript"): string[] {
  return source.split(LINE_ENDS[language]);
}
