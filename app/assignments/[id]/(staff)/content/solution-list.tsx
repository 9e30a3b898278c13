"use client";

import { useState, type ReactNode } from "react";
import { LANGUAGE_NAMES, type Language } from "../../../../../grader/program/source-files.ts";
import { reasonOf } from "../../../../../server/refusal.ts";
import type { SolutionView } from "../../../../../server/suites/solutions.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { FileButton } from "../../../../_components/file-button.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { useRefresh } from "../../../../_lib/use-refresh.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import { NewSolution, PURPOSES, StoredSolution } from "./solution-form.tsx";

type Kind = SolutionView["kind"];

const TITLES: Record<Kind, string> = { reference: "Reference solutions", wrong: "Wrong solutions" };

export function SolutionList({
  id,
  kind,
  languages,
  solutions,
}: {
  id: string;
  kind: Kind;
  languages: Language[];
  solutions: SolutionView[];
}): ReactNode {
  const path = `/assignments/${id}/solutions`;
  const { refresh } = useRefresh();
  const upload = useTask();
  const [adding, setAdding] = useState<Language>();
  // One that someone else removes stays on the page while it holds what was typed.
  const [edited, setEdited] = useState<SolutionView[]>([]);
  const removed = edited.filter(({ id }) => !solutions.some((stored) => stored.id === id));
  const shown = [...solutions, ...removed];

  /** Each file or zip is one solution. One that is refused does not hold up the others. */
  async function send(files: File[]): Promise<void> {
    const refusals: string[] = [];
    for (const file of files) {
      await callApi("POST", `${path}/upload?${new URLSearchParams({ kind, name: file.name })}`, file).catch(
        (error: ApiError) => refusals.push(`${file.name}: ${reasonOf(error)}`),
      );
    }
    if (refusals.length === 0) return;
    if (refusals.length < files.length) refresh();
    throw new ApiError(refusals.join("\n"), 400);
  }

  const actions = (
    <>
      {(adding ? [adding] : languages).map((language) => (
        <button
          key={language}
          type="button"
          className="button"
          aria-expanded={Boolean(adding)}
          onClick={() => setAdding(adding ? undefined : language)}
        >
          {adding ? "Cancel" : `Paste ${languages.length > 1 ? LANGUAGE_NAMES[language] : "one"}`}
        </button>
      ))}
      <FileButton
        accept=".ts,.java,.zip"
        multiple
        disabled={upload.pending}
        onFiles={(files) => upload.run(() => send(files))}
      >
        Upload
      </FileButton>
    </>
  );
  return (
    <Card title={TITLES[kind]} actions={actions}>
      <div className="divide-y divide-line">
        {upload.error && (
          <div className="p-4">
            <Alert>{upload.error}</Alert>
          </div>
        )}
        {adding && <NewSolution path={path} kind={kind} language={adding} onDone={() => setAdding(undefined)} />}
        {shown.length === 0 && !adding && <Empty>None yet. {PURPOSES[kind]}</Empty>}
        {shown.map((solution) => (
          <StoredSolution
            key={solution.id}
            path={path}
            solution={solution}
            isRemoved={removed.includes(solution)}
            onEdit={() => setEdited((all) => [...without(all, solution), solution])}
            onSettled={() => setEdited((all) => without(all, solution))}
          />
        ))}
      </div>
    </Card>
  );
}

function without(solutions: SolutionView[], { id }: SolutionView): SolutionView[] {
  return solutions.filter((other) => other.id !== id);
}
