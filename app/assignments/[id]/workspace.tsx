"use client";

import { useRef, useState, type ReactNode } from "react";
import type { OpenAssignment } from "../../../server/pages/open-assignment.ts";
import type { Draft } from "../../../server/workspace/solution-drafts.ts";
import { useEditor } from "../../_components/editor/use-editor.ts";
import { Link } from "../../_components/link.tsx";
import { OwnScore } from "../../_components/own-score.tsx";
import { PageHeading } from "../../_components/page-heading.tsx";
import { EditorCard } from "./editor-card.tsx";
import { ShownResult } from "./shown-result.tsx";
import { shownRun, shownSubmission, type Shown } from "./shown.ts";
import { SidePanel } from "./side-panel.tsx";
import { SubmissionList } from "./submission-list.tsx";
import { Terms } from "./terms.tsx";
import { useFresh } from "./use-fresh.ts";

interface Props {
  opening: { assignment: OpenAssignment; draft: Draft; shown: Shown | null };
  /** The statement. */
  children: ReactNode;
}

export function Workspace({ opening, children }: Props): ReactNode {
  const { id } = opening.assignment;
  const { assignment, load, refresh } = useFresh(`/assignments/${id}`, opening.assignment);
  const [editor, mount] = useEditor(id, opening.draft);
  const [shown, setShown] = useState(opening.shown);
  const editorBox = useRef<HTMLDivElement>(null);

  function show(next: Shown): void {
    setShown((current) => (current?.id === next.id ? current : next));
    window.history.replaceState(null, "", next.kind === "runs" ? location.pathname : `?submission=${next.id}`);
    // With the editor at the top of the window, the result has the rest.
    editorBox.current?.scrollIntoView({ block: "start" });
  }

  return (
    <>
      <PageHeading back={{ href: "/", label: assignment.courseTitle }} title={assignment.title}>
        <div className="flex items-center gap-4">
          <OwnScore progress={assignment} />
          {assignment.isStaff && (
            <Link href={`/assignments/${id}/report`} className="button">
              Manage
            </Link>
          )}
        </div>
      </PageHeading>
      <Terms assignment={assignment} />
      <div className="grid grid-cols-1 gap-4 lg:h-[max(26rem,62dvh)] lg:grid-cols-5 lg:grid-rows-1">
        <SidePanel
          statement={children}
          historyCount={assignment.submissions.length}
          history={
            <SubmissionList
              assignment={assignment}
              shownId={shown?.id}
              onShow={(submissionId) => show(shownSubmission(submissionId))}
              editor={editor}
            />
          }
        />
        <div ref={editorBox} className="scroll-mt-3 max-lg:h-[max(28rem,72dvh)] lg:col-span-3">
          <EditorCard
            assignment={assignment}
            editor={editor}
            loadAssignment={load}
            onRun={(runId) => show(shownRun(runId))}
            onSubmitted={(submissionId) => {
              show(shownSubmission(submissionId));
              refresh();
            }}
          >
            <div ref={mount} className="min-h-0 flex-1" />
          </EditorCard>
        </div>
      </div>
      <div className="mt-4 min-h-[32dvh]">
        {shown ? (
          <ShownResult shown={shown} submissions={assignment.submissions} onFinished={refresh} />
        ) : (
          <p className="rounded-lg border border-dashed border-line p-6 text-center text-sm text-muted">
            Results appear here. Running the visible tests costs no attempt, so run them as often as you like.
          </p>
        )}
      </div>
    </>
  );
}
