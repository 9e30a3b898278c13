"use client";

import { useRef, useState, type ReactNode } from "react";
import type { SourceFile } from "../../../../../grader/formats.ts";
import type { OpenScratch } from "../../../../../server/pages/open-scratch.ts";
import type { SavedProgramView } from "../../../../../server/scratch/saved-programs.ts";
import { Empty } from "../../../../_components/card.tsx";
import { LanguageSwitch } from "../../../../_components/editor/language-switch.tsx";
import { useWorkbench } from "../../../../_components/editor/use-workbench.ts";
import { PageHeading } from "../../../../_components/page-heading.tsx";
import { SidePanel } from "../../../../_components/side-panel.tsx";
import { ProgramCard } from "./program-card.tsx";
import { ProgramList } from "./program-list.tsx";
import { RunResult } from "./run-result.tsx";

type Tab = "result" | "programs";

const NO_FILES: SourceFile[] = [];

interface Props {
  opening: OpenScratch;
  /** A saved program to put in the editor. */
  copied?: SavedProgramView;
}

export function Scratch({ opening, copied }: Props): ReactNode {
  const { courseId, courseTitle, timeZone, canSave, drafts, run, programs } = opening;
  const bench = useWorkbench(`/courses/${courseId}/scratch`, drafts, NO_FILES);
  const [startedId, setStartedId] = useState<string>();
  const runId = startedId ?? run?.id;
  const [tab, setTab] = useState<Tab>(!run && !copied && programs.length > 0 ? "programs" : "result");
  const panel = useRef<HTMLDivElement>(null);

  function show(id: string): void {
    setStartedId(id);
    setTab("result");
    // On a narrow screen it is above the editor.
    panel.current?.scrollIntoView({ block: "nearest" });
  }

  const result = runId ? (
    <RunResult
      key={runId}
      id={runId}
      initial={run?.id === runId ? run : undefined}
      saveIn={canSave ? courseId : undefined}
      inEditor={bench.editor.source}
      markInEditor={bench.markFailure}
    />
  ) : (
    <Empty>
      Write a program that starts threads, and run it. Interleave looks for an interleaving that goes wrong, and lets
      you step through it. Nothing here is graded.
    </Empty>
  );
  return (
    // As high as the window, less the site's header and the page's margins.
    <div className="flex flex-col lg:h-[calc(100dvh-6.5rem-1px)] lg:min-h-144">
      <PageHeading back={{ href: "/", label: courseTitle }} title="Scratch page">
        <LanguageSwitch bench={bench} />
      </PageHeading>
      <div className="grid min-h-0 grow grid-cols-1 gap-4 lg:basis-0 lg:grid-cols-2 lg:grid-rows-1">
        <SidePanel<Tab>
          ref={panel}
          label="Scratch page"
          current={tab}
          onChoose={setTab}
          tabs={[
            { name: "result", label: "Result", content: result },
            {
              name: "programs",
              label: `Course programs${programs.length > 0 ? ` (${programs.length})` : ""}`,
              content: <ProgramList programs={programs} timeZone={timeZone} canSave={canSave} />,
            },
          ]}
        />
        <div className="max-lg:h-[max(34rem,72dvh)]">
          <ProgramCard opening={opening} copied={copied} bench={bench} onRun={show} />
        </div>
      </div>
    </div>
  );
}
