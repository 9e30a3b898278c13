import type { ReactNode } from "react";
import type { SourceFile } from "../../../grader/program/source-files.ts";
import { linesIn } from "./highlight.ts";
import { Panel } from "./panel.tsx";
import { fileAt, shortPlace } from "./places.ts";
import { ThreadName } from "./thread-name.tsx";
import type { Player } from "./use-player.ts";

/** The latest are listed, as they are nearest to the failure. The lanes mark them all. */
const MAX_LISTED = 3;

/** Under C11: the accesses that met an old write, and the lines whose orderings would have ruled the run out. */
export function OrderingsPanel({ player: { run, goTo }, files }: { player: Player; files: SourceFile[] }): ReactNode {
  const { advice, steps } = run;
  const stales = steps.flatMap(({ thread, stale }, index) => (stale ? { thread, stale, step: index + 1 } : []));
  if (!advice && stales.length === 0) return null;
  return (
    <Panel title="Memory orderings">
      <div className="grid gap-2 px-3 pb-3 text-xs">
        {stales.slice(-MAX_LISTED).map(({ thread, stale, step }) => (
          <p key={step} className="rounded-md bg-bad-surface px-2.5 py-1.5">
            <ThreadName thread={thread} /> in{" "}
            <button type="button" className="cursor-pointer underline" onClick={() => goTo(step)}>
              step {step}
            </button>
            . {stale}.
          </p>
        ))}
        {advice && (
          <div className="space-y-0.5">
            <p className="font-medium">{`${advice.condition}, ${advice.outcome}.`}</p>
            {advice.changes.map((change, index) => {
              const file = fileAt(files, change);
              return (
                <p key={index}>
                  <span className="text-muted">{shortPlace(change)}</span>{" "}
                  <code>{file && linesIn(file)[change.line! - 1]?.trim()}</code>
                </p>
              );
            })}
          </div>
        )}
      </div>
    </Panel>
  );
}
