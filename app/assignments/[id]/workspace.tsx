"use client";

import { useRef, useState, type ReactNode } from "react";
import type { PagedAssignment } from "../../../server/pages/page-of-submissions.ts";
import type { Draft } from "../../../server/workspace/solution-drafts.ts";
import { ArchivedNotice } from "../../_components/archived-notice.tsx";
import { Empty } from "../../_components/card.tsx";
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
import { useAssignment } from "./use-assignment.ts";
import { useShown } from "./use-shown.ts";

type Tab = "statement" | "result" | "history";

interface Props {
  opening: { assignment: PagedAssignment; draft: Draft; shown: Shown | null };
  archived: boolean;
  /** The statement. */
  children: ReactNode;
}

export function Workspace({ opening, archived, children }: Props): ReactNode {
  const { id } = opening.assignment;
  const path = `/assignments/${id}`;
  const { data: assignment, load, refresh } = useAssignment(path, opening.assignment);
  const { submissions, submissionCount } = assignment;
  const [editor, mount] = useEditor(id, opening.draft);
  const [shown, setShown] = useShown(opening.shown, submissions);
  const [tab, setTab] = useState<Tab>(shown ? "result" : "statement");
  // A new submission takes the history back to its first page.
  const [lastSentId, setLastSentId] = useState<string>();
  const panel = useRef<HTMLDivElement>(null);

  function show(next: Shown): void {
    setShown(next);
    setTab("result");
    // On a narrow screen it is above the editor.
    panel.current?.scrollIntoView({ block: "nearest" });
  }

  const result = shown ? (
    <ShownResult shown={shown} submissions={submissions} onOutcome={refresh} markInEditor={editor.markFailure} />
  ) : (
    <Empty>Results appear here. Running the visible tests costs no attempt, so run them as often as you like.</Empty>
  );
  const history = (
    <SubmissionList key={lastSentId} path={path} assignment={assignment} shown={shown} onShow={show} editor={editor} />
  );

  return (
    // As high as the window, less the site's header and the page's margins.
    <div className="flex flex-col lg:h-[calc(100dvh-6.5rem-1px)] lg:min-h-144">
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
      {archived && <ArchivedNotice />}
      <Terms assignment={assignment} />
      <div className="grid min-h-0 grow grid-cols-1 gap-4 lg:basis-0 lg:grid-cols-2 lg:grid-rows-1">
        <SidePanel<Tab>
          ref={panel}
          current={tab}
          onChoose={setTab}
          tabs={[
            { name: "statement", label: "Statement", content: children },
            { name: "result", label: "Result", content: result },
            {
              name: "history",
              label: `History${submissionCount > 0 ? ` (${submissionCount.toLocaleString("en")})` : ""}`,
              content: history,
            },
          ]}
        />
        <div className="max-lg:h-[max(28rem,72dvh)]">
          <EditorCard
            assignment={assignment}
            editor={editor}
            canSubmit={!archived}
            loadAssignment={load}
            onRun={(runId) => show(shownRun(runId))}
            onSubmitted={(submissionId) => {
              show(shownSubmission({ id: submissionId }));
              setLastSentId(submissionId);
              editor.save();
              refresh();
            }}
          >
            <div ref={mount} className="min-h-0 flex-1" />
          </EditorCard>
        </div>
      </div>
    </div>
  );
}
