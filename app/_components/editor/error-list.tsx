import type { ReactNode } from "react";
import { plural } from "../../_lib/plural.ts";
import type { Check } from "./live-errors.ts";
import type { Editor } from "./use-editor.ts";

export function ErrorList({ editor }: { editor: Editor }): ReactNode {
  const { errors, obstacle } = editor.check;
  if (obstacle) {
    return (
      <p
        role="note"
        className="max-h-24 shrink-0 overflow-y-auto border-t border-line bg-sunken px-4 py-1.5 text-xs wrap-anywhere"
      >
        Your code is not checked as you type. {obstacle}
      </p>
    );
  }
  if (errors.length === 0) return null;
  return (
    <ul aria-label="Compiler errors" className="max-h-24 shrink-0 overflow-y-auto border-t border-line text-xs">
      {errors.map((error, index) => (
        <li key={index}>
          <button
            className="w-full cursor-pointer px-4 py-1.5 text-left whitespace-pre-wrap -outline-offset-2 wrap-anywhere hover:bg-sunken"
            onClick={() => editor.goTo(error)}
          >
            <span className="font-semibold text-bad">
              {error.file ? `${error.file}, line` : "Line"} {error.line}:
            </span>{" "}
            {error.message}
          </button>
        </li>
      ))}
    </ul>
  );
}

export function CheckSummary({ check: { state, errors, obstacle } }: { check: Check }): ReactNode {
  if (obstacle) return null;
  if (state === "checking") return <span>Checking…</span>;
  if (state === "unavailable") return <span>Cannot check for errors just now</span>;
  if (errors.length === 0) return <span className="text-good">No compiler errors</span>;
  return <span className="font-medium text-bad">{plural(errors.length, "compiler error")}</span>;
}
