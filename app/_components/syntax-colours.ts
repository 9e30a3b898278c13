import { tagHighlighter, tags, type Highlighter } from "@lezer/highlight";

/** For the editor and the trace viewer. The colours are the page's variables, so they follow light and dark. */
export const syntaxColours: Highlighter = tagHighlighter([
  { tag: tags.keyword, class: "text-(--thread-2)" },
  { tag: [tags.typeName, tags.className], class: "text-(--thread-3)" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "text-(--thread-0)" },
  { tag: [tags.number, tags.bool, tags.null], class: "text-(--thread-1)" },
  { tag: tags.string, class: "text-good" },
  { tag: tags.comment, class: "text-muted italic" },
]);
