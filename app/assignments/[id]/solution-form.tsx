"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { submitAction } from "./actions.ts";
import { useCodeEditor } from "./use-code-editor.ts";

interface Props {
  assignmentId: string;
  starter: string;
  /** What the editor holds at first. Later values leave the student's work alone. */
  opening: string;
}

export function SolutionForm({ assignmentId, starter, opening }: Props): ReactNode {
  const router = useRouter();
  const { mount, read, replace } = useCodeEditor(opening);
  const [error, setError] = useState<string>();
  const [pending, startTransition] = useTransition();

  function send(): void {
    const source = read();
    setError(undefined);
    startTransition(async () => {
      const outcome = await submitAction(assignmentId, source).catch(() => ({
        error: "The server did not take the submission. Your code is still here; try again.",
      }));
      if ("error" in outcome) setError(outcome.error);
      else router.push(`?submission=${outcome.id}#result`);
    });
  }

  return (
    <section className="card flex h-128 flex-col overflow-hidden" aria-labelledby="solution">
      <div className="card-header">
        <h2 id="solution" className="font-semibold">
          Your solution
        </h2>
        <div className="flex gap-2">
          <button className="button" onClick={() => replace(starter)} title="Undo brings your code back">
            Reset to starter
          </button>
          <button className="button button-primary" onClick={send} disabled={pending}>
            Submit
          </button>
        </div>
      </div>
      {error && (
        <p role="alert" className="border-b border-line bg-bad-surface px-4 py-2 text-sm text-bad">
          {error}
        </p>
      )}
      <div ref={mount} className="min-h-0 flex-1" />
    </section>
  );
}
