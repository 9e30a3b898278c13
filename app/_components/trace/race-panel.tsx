import type { ReactNode } from "react";
import { type Place } from "../../../grader/program/place.ts";
import type { SourceFile } from "../../../grader/program/source-files.ts";
import { linesIn } from "./highlight.ts";
import { Panel } from "./panel.tsx";
import { fileAt, shortPlace } from "./places.ts";
import type { Run } from "./run.ts";
import { ThreadName } from "./thread-name.tsx";

export interface Racer extends Place {
  step: number;
  thread: number;
  verb: string;
  place?: string;
}

/** The two accesses of a race. An older trace only marks their steps. */
export function racersOf({ kind, race, steps }: Run): Racer[] {
  if (race)
    return race.map((access) => ({ ...access, verb: access.makes ? "makes" : access.isWrite ? "writes" : "reads" }));
  if (kind !== "race") return [];
  return steps.flatMap(({ thread, line, culprit }, step) =>
    culprit ? [{ step, thread, line, verb: "accesses" }] : [],
  );
}

/** Both lines together, however far apart they are in the source. */
export function RacePanel({ run, files }: { run: Run; files: SourceFile[] }): ReactNode {
  function quote(place: Place): string | undefined {
    const file = fileAt(files, place);
    return file && linesIn(file)[place.line! - 1]?.trim();
  }
  return (
    <Panel title="The race" hint="No lock or atomic puts one before the other">
      <div className="grid gap-2 px-3 pb-3 text-xs ">
        {racersOf(run).map(({ step, thread, verb, place, ...at }, index) => (
          <div key={index} className="space-y-0.5 rounded-md bg-bad-surface px-2.5 py-1.5">
            <p>
              <ThreadName thread={thread} /> {verb} {place ? <code>{place}</code> : "it"} in step {step + 1}
            </p>
            {at.line !== null && (
              <p>
                <span className="text-muted">{shortPlace(at)}</span> <code>{quote(at)}</code>
              </p>
            )}
          </div>
        ))}
      </div>
    </Panel>
  );
}
