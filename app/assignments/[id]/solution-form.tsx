"use client";

import { useRouter } from "next/navigation";
import { type ReactNode } from "react";
import { callApi } from "../../_lib/call-api.ts";
import { useTask } from "../../_lib/use-task.ts";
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
  const { run, pending, error } = useTask();

  function send(): void {
    const source = read();
    run(
      async () => {
        const { id } = await callApi<{ id: string }>("POST", `/assignments/${assignmentId}/submissions`, { source });
        router.push(`?submission=${id}#result`);
      },
      { refresh: false },
    );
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
