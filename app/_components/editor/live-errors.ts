import { setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { Diagnostic, Language } from "../../../grader/formats.ts";
import { ApiError } from "../../_lib/call-api.ts";
import { linesOf } from "../../_lib/source-lines.ts";
import type { AskCompiler } from "./ask-compiler.ts";
import type { FileEditor } from "./file-editor.ts";

const PAUSE_IN_TYPING = 450;
const FIRST_RETRY = 2000;
const LONGEST_RETRY = 30_000;
/** The server has no compiler for this source, or finds it too large. Its message says what to do. */
const LASTING = [400, 409, 413];

export interface Check {
  state: "checking" | "checked" | "unavailable";
  /** While checking, those of the last text that was checked. */
  errors: Diagnostic[];
  /** Why it cannot be checked, where waiting will not help. It stays until a check is answered. */
  obstacle?: string;
}

/** Underlines the compiler's errors in every file. An answer about an older text is dropped. */
export class LiveErrors {
  private last: Check = { state: "checking", errors: [] };
  private retry = FIRST_RETRY;
  private timer?: ReturnType<typeof setTimeout>;
  private isOn = false;
  /** Rises whenever a question that is on its way goes out of date. */
  private round = 0;

  constructor(
    private readonly editor: FileEditor,
    private readonly ask: AskCompiler,
    private readonly report: (check: Check) => void,
  ) {}

  start(): void {
    this.isOn = true;
    this.checkIn(0);
  }

  stop(): void {
    this.isOn = false;
    this.checkIn(0);
  }

  changed(): void {
    if (!this.last.obstacle) this.report((this.last = { ...this.last, state: "checking" }));
    this.checkIn(PAUSE_IN_TYPING);
  }

  private checkIn(delay: number): void {
    this.round++;
    clearTimeout(this.timer);
    if (this.isOn) this.timer = setTimeout(() => void this.check(), delay);
  }

  private async check(): Promise<void> {
    const { editor, round } = this;
    const answer = await this.ask("errors", editor.source);
    if (round !== this.round) return;
    if (answer instanceof ApiError) {
      const obstacle = LASTING.includes(answer.status) ? answer.message : this.last.obstacle;
      this.last = { state: "unavailable", errors: [], obstacle };
      this.checkIn(this.retry);
      this.retry = Math.min(this.retry * 2, LONGEST_RETRY);
    } else {
      this.last = { state: "checked", errors: answer.errors };
      this.retry = FIRST_RETRY;
    }
    for (const file of editor.files) {
      const marks = this.last.errors
        .filter((error) => editor.find(error.file) === file)
        .map((error) => ({
          ...rangeOf(file.state.doc, error, editor.language),
          severity: "error" as const,
          message: error.message,
        }));
      editor.update(file, setDiagnostics(file.state, marks));
    }
    this.report(this.last);
  }
}

/** The compiler gives a place. The mark covers the word or the character there. javac points at the dot before a member. */
export function rangeOf(
  doc: Text,
  { line, column }: Pick<Diagnostic, "line" | "column">,
  language: Language,
): { from: number; to: number } {
  const source = doc.toString();
  // TypeScript counts two more line ends than CodeMirror does.
  const before = linesOf(source, language).slice(0, line - 1);
  const from = Math.min(
    before.reduce((sum, text) => sum + text.length + 1, column - 1),
    source.length,
  );
  return { from, to: from + (/^(?:\.?[\w$#]+|.)/u.exec(source.slice(from))?.[0].length ?? 0) };
}
