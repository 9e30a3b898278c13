import {
  autocompletion,
  insertCompletionText,
  pickedCompletion,
  type Completion as Option,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { localCompletionSource } from "@codemirror/lang-javascript";
import { syntaxTree } from "@codemirror/language";
import type { ChangeSpec, Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import type { Completion } from "../../../grader/formats.ts";
import type { AskCompiler } from "./ask-compiler.ts";

/** Completion, and documentation under the pointer. */
export function completion(ask: AskCompiler): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    const word = context.matchBefore(/[\w$#]*/)!;
    const afterDot = state.sliceDoc(word.from - 1, word.from) === ".";
    const inProse = /Comment$|^String$/.test(syntaxTree(state).resolveInner(pos, -1).name);
    if (inProse || /^\d/.test(word.text) || (word.text === "" && !afterDot && !explicit)) return null;
    const answer = await ask("completions", state.doc.toString(), pos);
    if (!answer) return localCompletionSource(context);
    return { from: word.from, options: answer.completions.map(toOption), validFor: /^[\w$#]*$/ };
  }

  const hover = hoverTooltip(
    async ({ state }, position) => {
      const found = (await ask("hover", state.doc.toString(), position))?.hover;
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

function toOption({ name, kind, signature, documentation, needsImport }: Completion): Option {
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
      view.dispatch(
        { ...insertCompletionText(state, name, from, to), annotations: pickedCompletion.of(picked) },
        { changes: importOf(name, state.doc.toString()) },
      );
    },
  };
}

function importOf(name: string, source: string): ChangeSpec {
  const found = /^(import\s*\{)([^}]*)\}\s*from\s*["']interleave["']/m.exec(source);
  if (!found) return { from: 0, insert: `import { ${name} } from "interleave";\n` };
  const names = found[2].trimEnd();
  const comma = names === "" || names.endsWith(",") ? "" : ",";
  return { from: found.index + found[1].length + names.length, insert: `${comma} ${name}` };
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
