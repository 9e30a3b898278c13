"use client";

import type { ReactNode } from "react";
import type { OutcomeView, ProgramView } from "../../../server/scratch/checked-program.ts";
import { TraceView } from "../trace/trace-view.tsx";
import { CompileErrors } from "./compile-errors.tsx";
import { VerdictPill } from "./test-outcome.tsx";
import { Remark } from "./waiting.tsx";

export const USUAL_CHECK = "assertions and hangs";

/** What the check of a program found. `path` is the route of the run or the saved program. */
export function ProgramOutcome({ program, path }: { program: ProgramView & OutcomeView; path: string }): ReactNode {
  if (program.status === "error") return <Remark>{program.message}</Remark>;
  const { verdict, message, diagnostics, trace, files, property, memory } = program;
  if (diagnostics.length > 0)
    return <CompileErrors heading="The program was rejected." diagnostics={diagnostics} files={files} />;
  return (
    <div className="space-y-1.5 px-4 py-3">
      <div className="flex items-baseline gap-3 text-sm">
        <VerdictPill verdict={verdict} />
        <h3 className="font-semibold">
          Checked for {property ?? USUAL_CHECK}, under {memory}
        </h3>
      </div>
      <p className={`whitespace-pre-wrap wrap-anywhere ${verdict === "failed" ? "font-medium" : "text-sm text-muted"}`}>
        {message}
        {verdict === "passed" && " That is evidence, not a proof."}
      </p>
      {trace && <TraceView trace={trace} files={files} message={message} explore={{ path: `${path}/explore` }} />}
    </div>
  );
}
