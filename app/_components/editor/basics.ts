import { indentWithTab } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { basicSetup } from "codemirror";
import { appearance } from "./appearance.ts";
import { completionKeys } from "./completion-keys.ts";

/** What every editor has, whatever its language. */
export const basics: Extension = [
  completionKeys,
  basicSetup,
  // CodeMirror lets Tab move the focus straight after Escape.
  keymap.of([indentWithTab]),
  appearance,
];
