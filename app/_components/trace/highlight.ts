import { javaLanguage } from "@codemirror/lang-java";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { highlightCode } from "@lezer/highlight";
import { languageOfFile, type SourceFile } from "../../../grader/program/source-files.ts";
import { linesOf } from "../../_lib/source-lines.ts";
import { syntaxColours } from "../syntax-colours.ts";

export interface Token {
  text: string;
  className: string;
}

/** Split at the line ends that its compiler counts, so that a trace's line numbers fit. */
export function linesIn({ name, text }: SourceFile): string[] {
  return linesOf(text, languageOfFile(name));
}

/** The tokens of each line. */
export function highlight(file: SourceFile): Token[][] {
  const source = linesIn(file).join("\n");
  const { parser } = languageOfFile(file.name) === "java" ? javaLanguage : typescriptLanguage;
  const lines: Token[][] = [[]];
  highlightCode(
    source,
    parser.parse(source),
    syntaxColours,
    (text, className) => lines.at(-1)!.push({ text, className }),
    () => lines.push([]),
  );
  return lines;
}
