import type { ReactNode } from "react";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import { DiffView } from "../../../../_components/editor/diff-view.tsx";
import { changesOf, isSameJson } from "./suite-changes.ts";

/** A draft or a version. */
export type Comparable = Pick<DraftView, "suite" | "suiteYaml" | "specification" | "problemYaml">;

const FILES = [
  ["suiteYaml", "suite.yaml", "yaml"],
  ["specification", "specification.ts", "typescript"],
  ["problemYaml", "problem.yaml", "yaml"],
] as const;

/** Names the tests that differ, and shows each file that does. */
export function SuiteDiff({ before, after }: { before: Comparable; after: Comparable }): ReactNode {
  // Equal suites may have their keys in another order.
  const files = FILES.filter(([part]) =>
    part === "suiteYaml" ? !isSameJson(before.suite, after.suite) : before[part] !== after[part],
  );
  if (files.length === 0) return <p className="text-sm text-muted">The two are the same.</p>;
  const { removed, changed, added } = changesOf(before.suite, after.suite);
  const lists = Object.entries({ Removed: removed, Changed: changed, Added: added }).filter(([, { length }]) => length);
  return (
    <div className="space-y-3 text-sm">
      {lists.length > 0 && (
        <ul aria-label="Tests that differ" className="space-y-1 wrap-anywhere">
          {lists.map(([deed, names]) => (
            <li key={deed}>
              <span className={`font-semibold ${names === removed ? "text-bad" : ""}`}>{deed}:</span> {names.join("; ")}
            </li>
          ))}
        </ul>
      )}
      {files.map(([part, name, language]) => (
        <div key={part} className="overflow-hidden rounded-md border border-line">
          <h3 className="border-b border-line px-3 py-1.5 font-medium">{name}</h3>
          <DiffView
            compact
            label={`Differences in ${name}`}
            language={language}
            before={before[part]}
            after={after[part]}
          />
        </div>
      ))}
    </div>
  );
}
