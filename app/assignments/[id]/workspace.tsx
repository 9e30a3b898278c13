"use client";

import { useMemo, useRef, useState, type ReactNode } from "react";
import type { Language } from "../../../grader/program/source-files.ts";
import type { PagedAssignment } from "../../../server/pages/page-of-submissions.ts";
import type { Draft } from "../../../server/workspace/draft-revisions.ts";
import { ArchivedNotice } from "../../_components/archived-notice.tsx";
import { Empty } from "../../_components/card.tsx";
import { LanguageSwitch } from "../../_components/editor/language-switch.tsx";
import { Link } from "../../_components/link.tsx";
import { OwnScore } from "../../_components/own-score.tsx";
import { PageHeading } from "../../_components/page-heading.tsx";
import { EditorCard } from "./editor-card.tsx";
import { IdeButton } from "./ide-button.tsx";
import { ShownResult } from "./shown-result.tsx";
import { shownRun, shownSubmission, type Shown } from "./shown.ts";
import { SidePanel } from "../../_components/side-panel.tsx";
import { SubmissionList } from "./submission-list.tsx";
import { TeamPanel } from "./team-panel.tsx";
import { Terms } from "./terms.tsx";
import { useAssignment } from "./use-assignment.ts";
import { useShown } from "./use-shown.ts";
import { useWorkbench } from "../../_components/editor/use-workbench.ts";

type Tab = "statement" | "marking" | "result" | "history" | "team";

interface Props {
  opening: { assignment: PagedAssignment; drafts: Draft[]; shown: Shown | null };
  archived: boolean;
  /** The tab for the questions and the rubric, if there are any. */
  marking: { label: string; content: ReactNode } | null;
  showsFeedback: boolean;
  statements: Record<Language, ReactNode>;
}

export function Workspace({ opening, archived, marking, showsFeedback, statements }: Props): ReactNode {
  const { id } = opening.assignment;
  const path = `/assignments/${id}`;
  const { data: assignment, load, refresh } = useAssignment(path, opening.assignment);
  const { submissions, submissionCount } = assignment;
  const { givenFiles, drivers } = assignment;
  const readOnly = useMemo(() => [...givenFiles, ...drivers], [givenFiles, drivers]);
  const bench = useWorkbench(path, opening.drafts, readOnly);
  const { editor } = bench;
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
    <ShownResult shown={shown} submissions={submissions} onOutcome={refresh} markInEditor={bench.markFailure} />
  ) : (
    <Empty>Results appear here. Running the visible tests costs no attempt, so run them as often as you like.</Empty>
  );
  const history = (
    <SubmissionList key={lastSentId} path={path} assignment={assignment} shown={shown} onShow={show} bench={bench} />
  );
  const { team } = assignment;
  const teamTab = team
    ? [
        {
          name: "team" as const,
          label: team.received.length > 0 ? `Team (${team.received.length})` : "Team",
          content: (
            <TeamPanel path={path} team={team} isFinal={archived || assignment.state === "closed"} reload={load} />
          ),
        },
      ]
    : [];

  return (
    // As high as the window, less the site's header and the page's margins.
    <div className="flex flex-col lg:h-[calc(100dvh-6.5rem-1px)] lg:min-h-144">
      <PageHeading back={{ href: "/", label: assignment.courseTitle }} title={assignment.title}>
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <OwnScore progress={assignment} />
          {showsFeedback && (
            <Link href={`${path}/feedback`} className="button button-primary">
              Marks and comments
            </Link>
          )}
          <LanguageSwitch bench={bench} />
          <IdeButton />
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
          label="Assignment"
          current={tab}
          onChoose={setTab}
          tabs={[
            { name: "statement", label: "Statement", content: statements[editor.language] },
            ...(marking ? [{ name: "marking" as const, ...marking }] : []),
            { name: "result", label: "Result", content: result },
            {
              name: "history",
              label: `History${submissionCount > 0 ? ` (${submissionCount.toLocaleString("en")})` : ""}`,
              content: history,
            },
            ...teamTab,
          ]}
        />
        <div className="max-lg:h-[max(28rem,72dvh)]">
          <EditorCard
            assignment={assignment}
            bench={bench}
            canSubmit={!archived}
            loadAssignment={load}
            onRun={(runId) => show(shownRun(runId))}
            onSubmitted={(submissionId) => {
              show(shownSubmission({ id: submissionId }));
              setLastSentId(submissionId);
              editor.save();
              refresh();
            }}
          />
        </div>
      </div>
    </div>
  );
}
