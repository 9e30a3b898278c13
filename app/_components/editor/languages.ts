import { java } from "@codemirror/lang-java";
import { javascript } from "@codemirror/lang-javascript";
import { yaml } from "@codemirror/lang-yaml";
import { indentUnit, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tagHighlighter, tags } from "@lezer/highlight";

const keyColour = tagHighlighter([{ tag: tags.definition(tags.propertyName), class: "text-(--thread-0)" }]);

export const LANGUAGES = {
  typescript: (): Extension => javascript({ typescript: true }),
  java: (): Extension => [java(), indentUnit.of("    ")],
  yaml: (): Extension => [yaml(), syntaxHighlighting(keyColour)],
};

export type Language = keyof typeof LANGUAGES;
