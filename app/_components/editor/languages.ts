import { javascript } from "@codemirror/lang-javascript";
import { yaml } from "@codemirror/lang-yaml";
import type { Extension } from "@codemirror/state";

export const LANGUAGES = {
  typescript: (): Extension => javascript({ typescript: true }),
  yaml: (): Extension => yaml(),
};

export type Language = keyof typeof LANGUAGES;
