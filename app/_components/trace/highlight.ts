import { typescriptLanguage } from "@codemirror/lang-javascript";
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";

export interface Token {
  text: string;
  className: string;
}

// The editor's colours.
const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "text-(--thread-2)" },
  { tag: [tags.typeName, tags.className], class: "text-(--thread-3)" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "text-(--thread-0)" },
  { tag: [tags.number, tags.bool, tags.null], class: "text-(--thread-1)" },
  { tag: tags.string, class: "text-good" },
  { tag: tags.comment, class: "text-muted italic" },
]);

/** The tokens of each line. */
export function highlight(source: string): Token[][] {
  const lines: Token[][] = [[]];
  highlightCode(
    source,
    typescriptLanguage.parser.parse(source),
    highlighter,
    (text, className) => lines.at(-1)!.push({ text, className }),
    () => lines.push([]),
  );
  return lines;
}
