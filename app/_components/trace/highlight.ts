import { typescriptLanguage } from "@codemirror/lang-javascript";
import { highlightCode } from "@lezer/highlight";
import { syntaxColours } from "../syntax-colours.ts";

export interface Token {
  text: string;
  className: string;
}

/** The tokens of each line. */
export function highlight(source: string): Token[][] {
  const lines: Token[][] = [[]];
  highlightCode(
    source,
    typescriptLanguage.parser.parse(source),
    syntaxColours,
    (text, className) => lines.at(-1)!.push({ text, className }),
    () => lines.push([]),
  );
  return lines;
}
