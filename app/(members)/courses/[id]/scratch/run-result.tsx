import { useEffect, useEffectEvent, type ReactNode } from "react";
import { filesOf, type SourceFile } from "../../../../../grader/program/source-files.ts";
import type { ScratchRunView } from "../../../../../server/scratch/scratch-runs.ts";
import type { FailureMarks } from "../../../../_components/editor/failure-marks.ts";
import { FileListing } from "../../../../_components/file-listing.tsx";
import { ModalButton } from "../../../../_components/modal.tsx";
import { ProgramOutcome } from "../../../../_components/result/program-outcome.tsx";
import { useLiveView } from "../../../../_components/result/use-live-view.ts";
import { describeWait, LostTrack, Remark } from "../../../../_components/result/waiting.tsx";
import { failingLines } from "../../../../_components/trace/failing-lines.ts";
import { SaveForm } from "./save-form.tsx";

const STATES = { queued: "In the queue", running: "Checking…", graded: "Your last run", error: "Not checked" };

interface Props {
  id: string;
  initial?: ScratchRunView;
  /** The course's id, for those who may save a program. */
  saveIn?: string;
  /** The source that the editor shows. Null until it has loaded. */
  inEditor: string | null;
  markInEditor(marks: FailureMarks | null): void;
}

/** Whatever the order of the files and the ends of their lines, which the server and the editor each tidy. */
function isSameCode(a: SourceFile[], b: SourceFile[]): boolean {
  const plain = ({ text }: SourceFile): string => text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const isInB = (file: SourceFile): boolean =>
    b.some((other) => other.name === file.name && plain(other) === plain(file));
  return a.length === b.length && a.every(isInB);
}

export function RunResult({ id, initial, saveIn, inEditor, markInEditor }: Props): ReactNode {
  const path = `/scratch-runs/${id}`;
  const { view, failure } = useLiveView({ path, initial });
  const trace = view?.status === "graded" ? view.trace : null;
  const mark = useEffectEvent(() =>
    markInEditor(view && trace ? { language: view.language, files: view.files, lines: failingLines(trace) } : null),
  );
  useEffect(() => mark(), [trace]);
  const isOutdated = view !== undefined && inEditor !== null && !isSameCode(view.files, filesOf(inEditor));

  return (
    <section aria-label="Result">
      <div className="card-header">
        <div role="status">
          <h2 className="font-semibold">{view ? STATES[view.status] : "Loading…"}</h2>
        </div>
        {saveIn && view?.status === "graded" && (
          <ModalButton text="Save or share" title="Save this run">
            <SaveForm courseId={saveIn} runId={id} />
          </ModalButton>
        )}
      </div>
      <div aria-live="polite">
        {isOutdated && (
          <p className="border-b border-warn/40 bg-warn/10 px-4 py-2 text-sm">
            <strong>The code in the editor is not the program that was run.</strong> Run it to check it.
          </p>
        )}
      </div>
      <LostTrack failure={failure} isGrading={view !== undefined} />
      {view?.status === "queued" && <Remark>{describeWait(view, false)}</Remark>}
      {view?.status === "running" && <Remark>Trying interleavings. You can keep editing.</Remark>}
      {(view?.status === "graded" || view?.status === "error") && <ProgramOutcome program={view} path={path} />}
      {view && (
        <details className="border-t border-line">
          <summary className="cursor-pointer px-4 py-2.5 text-sm text-muted -outline-offset-2">
            The program that was run
          </summary>
          <FileListing files={view.files} />
        </details>
      )}
    </section>
  );
}
