import {
  autocompletion,
  completeAnyWord,
  insertCompletionText,
  pickedCompletion,
  type Completion as Option,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { localCompletionSource } from "@codemirror/lang-javascript";
import { syntaxTree } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import type { Answers, Completion } from "../../../grader/formats.ts";
import { ApiError } from "../../_lib/call-api.ts";
import type { AskCompiler } from "./ask-compiler.ts";
import type { FileEditor } from "./file-editor.ts";
import { javaImport, typeScriptImport } from "./imports.ts";

/** Completion, and documentation under the pointer. */
export function completion(ask: AskCompiler, editor: () => FileEditor): Extension {
  const askAt = <Ask extends "completions" | "hover">(kind: Ask, position: number): Promise<Answers[Ask] | ApiError> =>
    ask(kind, editor().source, { file: editor().current.name, position });

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    const word = context.matchBefore(/[\w$#]*/)!;
    const afterDot = state.sliceDoc(word.from - 1, word.from) === ".";
    const inProse = /Comment$|^String$|^(String|Character)Literal$|^TextBlock$/.test(
      syntaxTree(state).resolveInner(pos, -1).name,
    );
    if (inProse || /^\d/.test(word.text) || (word.text === "" && !afterDot && !explicit)) return null;
    const answer = await askAt("completions", pos);
    if (answer instanceof ApiError)
      return editor().language === "java" ? completeAnyWord(context) : localCompletionSource(context);
    return { from: word.from, options: answer.completions.map(toOption), validFor: /^[\w$#]*$/ };
  }

  const hover = hoverTooltip(
    async (_, position) => {
      const answer = await askAt("hover", position);
      const found = answer instanceof ApiError ? null : answer.hover;
      if (!found) return null;
      return {
        pos: found.from,
        end: found.to,
        above: true,
        create: () => ({ dom: explain(found.signature, found.documentation) }),
      };
    },
    { hideOnChange: true },
  );

  return [autocompletion({ override: [complete] }), hover];
}

function toOption({ name, kind, signature, documentation, needsImport, qualifiedName }: Completion): Option {
  const option: Option = {
    label: name,
    type: kind,
    detail: signature,
    boost: needsImport ? -1 : 0,
    info: documentation ? () => explain(name + signature, documentation) : undefined,
  };
  if (!needsImport) return option;
  return {
    ...option,
    apply(view, picked, from, to) {
      const { state } = view;
      const text = state.doc.toString();
      view.dispatch(
        { ...insertCompletionText(state, name, from, to), annotations: pickedCompletion.of(picked) },
        { changes: qualifiedName ? javaImport(qualifiedName, text) : typeScriptImport(name, text) },
      );
    },
  };
}

function explain(signature: string, documentation: string): HTMLElement {
  const box = document.createElement("div");
  box.className = "space-y-1 px-3 py-2 whitespace-pre-wrap wrap-anywhere";
  const code = box.appendChild(document.createElement("code"));
  code.className = "block text-xs";
  code.textContent = signature;
  if (documentation) {
    // Odd parts stood between backticks.
    const parts = documentation
      .split("`")
      .map((text, index) => Object.assign(document.createElement(index % 2 ? "code" : "span"), { textContent: text }));
    box.appendChild(document.createElement("p")).append(...parts);
  }
  return box;
}
