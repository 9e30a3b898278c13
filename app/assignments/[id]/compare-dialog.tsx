import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { languageOf, sourceOf } from "../../../grader/program/source-files.ts";
import type { OpenAssignment, SubmissionSummary } from "../../../server/pages/open-assignment.ts";
import type { SourceView } from "../../../server/sources.ts";
import { Alert } from "../../_components/alert.tsx";
import { SourceDiff } from "../../_components/editor/source-diff.tsx";
import { SelectField } from "../../_components/field.tsx";
import { Modal } from "../../_components/modal.tsx";
import { callApi } from "../../_lib/call-api.ts";
import { starterIn } from "./starter.ts";
import type { Workbench } from "../../_components/editor/use-workbench.ts";

export const EDITOR = "editor";
export const STARTER = "starter";

/** Each is a submission's id, `EDITOR` or `STARTER`. */
export interface Pair {
  from: string;
  to: string;
}

export async function fetchSource(submissionId: string): Promise<string> {
  return sourceOf((await callApi<SourceView>("GET", `/submissions/${submissionId}`)).files);
}

interface Props {
  /** Those to choose from. */
  submissions: SubmissionSummary[];
  assignment: OpenAssignment;
  opening: Pair;
  /** Absent when staff look at a student's work. */
  bench?: Workbench;
  onClose(): void;
}

export function CompareDialog({ submissions, assignment, opening, bench, onClose }: Props): ReactNode {
  const [pair, setPair] = useState(opening);

  /** The editor and the starter are taken in the language of the submission that they are set against. */
  async function read(): Promise<string[]> {
    const ids = [pair.from, pair.to];
    const sent = await Promise.all(ids.map((id) => (id === EDITOR || id === STARTER ? null : fetchSource(id))));
    const first = sent.find((source) => source !== null);
    const language = first === undefined ? (bench?.editor.language ?? assignment.languages[0]) : languageOf(first);
    const inEditor = bench?.read(language) ?? bench?.editor.read();
    return ids.map((id, index) => sent[index] ?? (id === EDITOR ? inEditor! : starterIn(language, assignment)));
  }

  const {
    data: sources,
    error,
    refetch,
  } = useQuery({
    queryKey: ["sources", pair, bench?.editor.read()],
    queryFn: read,
    gcTime: 0,
  });
  const choices = (
    <>
      {bench && <option value={EDITOR}>The editor</option>}
      {submissions.map(({ id, number, score, maxScore }) => (
        <option key={id} value={id}>
          {`Submission ${number}${score === null ? "" : ` (${score} / ${maxScore})`}`}
        </option>
      ))}
      <option value={STARTER}>The starter</option>
    </>
  );
  return (
    <Modal wide title="Compare" onClose={onClose}>
      <div className="grid grid-cols-2 gap-3 border-b border-line p-4">
        <SelectField
          label="From (−)"
          value={pair.from}
          onChange={({ target }) => setPair({ ...pair, from: target.value })}
        >
          {choices}
        </SelectField>
        <SelectField label="To (+)" value={pair.to} onChange={({ target }) => setPair({ ...pair, to: target.value })}>
          {choices}
        </SelectField>
      </div>
      {sources ? (
        <SourceDiff before={sources[0]} after={sources[1]} />
      ) : (
        <div className="h-[55dvh] space-y-3 p-4 text-sm text-muted">
          {error ? <Alert>{error.message}</Alert> : <p role="status">Loading…</p>}
          {error && (
            <button className="button text-ink" onClick={() => void refetch()}>
              Try again
            </button>
          )}
        </div>
      )}
    </Modal>
  );
}
