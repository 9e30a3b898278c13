import { lintGutter, setDiagnostics } from "@codemirror/lint";
import type { Extension, Text } from "@codemirror/state";
import { ViewPlugin } from "@codemirror/view";
import type { Diagnostic } from "../../../grader/formats.ts";
import type { AskCompiler } from "./ask-compiler.ts";

const PAUSE_IN_TYPING = 450;
const FIRST_RETRY = 2000;
const LONGEST_RETRY = 30_000;

export interface Check {
  state: "checking" | "checked" | "unavailable";
  /** While checking, those of the last text that was checked. */
  errors: Diagnostic[];
}

/** Underlines the compiler's errors. An answer about an older text is dropped. */
export function liveErrors(ask: AskCompiler, report: (check: Check) => void): Extension {
  const checker = ViewPlugin.define((view) => {
    let errors: Diagnostic[] = [];
    let destroyed = false;
    let retry = FIRST_RETRY;
    let timer = setTimeout(check);

    function checkIn(delay: number): void {
      clearTimeout(timer);
      timer = setTimeout(check, delay);
    }

    async function check(): Promise<void> {
      const { doc } = view.state;
      const answer = await ask("errors", doc.toString());
      if (destroyed || view.state.doc !== doc) return;
      errors = answer?.errors ?? [];
      const marks = errors.map((error) => ({
        ...rangeOf(doc, error),
        severity: "error" as const,
        message: error.message,
      }));
      view.dispatch(setDiagnostics(view.state, marks));
      report({ state: answer ? "checked" : "unavailable", errors });
      if (!answer) checkIn(retry);
      retry = answer ? FIRST_RETRY : Math.min(retry * 2, LONGEST_RETRY);
    }

    return {
      update({ docChanged }) {
        if (!docChanged) return;
        report({ state: "checking", errors });
        checkIn(PAUSE_IN_TYPING);
      },
      destroy() {
        destroyed = true;
        clearTimeout(timer);
      },
    };
  });
  return [checker, lintGutter()];
}

/** The compiler gives a place. The mark covers the word or the character there. */
export function rangeOf(
  doc: Text,
  { line, column }: Pick<Diagnostic, "line" | "column">,
): { from: number; to: number } {
  const source = doc.toString();
  // TypeScript counts two more line ends than CodeMirror does.
  const before = source.split(/[\n\u2028\u2029]/, line - 1);
  const from = Math.min(
    before.reduce((sum, text) => sum + text.length + 1, column - 1),
    source.length,
  );
  return { from, to: from + (/^(?:[\w$#]+|.)/u.exec(source.slice(from))?.[0].length ?? 0) };
}
