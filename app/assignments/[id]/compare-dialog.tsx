import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { SubmissionSummary } from "../../../server/pages/open-assignment.ts";
import { Alert } from "../../_components/alert.tsx";
import { DiffView } from "../../_components/editor/diff-view.tsx";
import { SelectField } from "../../_components/field.tsx";
import { Modal } from "../../_components/modal.tsx";
import { callApi } from "../../_lib/call-api.ts";

export const EDITOR = "editor";
export const STARTER = "starter";

/** Each is a submission's id, `EDITOR` or `STARTER`. */
export interface Pair {
  from: string;
  to: string;
}

export async function sourceOf(submissionId: string): Promise<string> {
  return (await callApi<{ source: string }>("GET", `/submissions/${submissionId}`)).source;
}

interface Props {
  /** Those to choose from. */
  submissions: SubmissionSummary[];
  starter: string;
  opening: Pair;
  editorText?: string;
  onClose(): void;
}

export function CompareDialog({ submissions, starter, opening, editorText, onClose }: Props): ReactNode {
  const [pair, setPair] = useState(opening);
  const read = async (id: string): Promise<string> =>
    id === EDITOR ? editorText! : id === STARTER ? starter : sourceOf(id);
  const {
    data: sources,
    error,
    refetch,
  } = useQuery({
    queryKey: ["sources", pair, editorText, starter],
    queryFn: () => Promise.all([read(pair.from), read(pair.to)]),
    gcTime: 0,
  });
  const choices = (
    <>
      {editorText !== undefined && <option value={EDITOR}>The editor</option>}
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
        <DiffView before={sources[0]} after={sources[1]} />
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
