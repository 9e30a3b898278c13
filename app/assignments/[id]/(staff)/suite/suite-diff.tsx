import type { ReactNode } from "react";
import { languageOfFile } from "../../../../../grader/program/source-files.ts";
import { DiffView } from "../../../../_components/editor/diff-view.tsx";
import { changesOf, isSameJson } from "./suite-changes.ts";
import { filesOfSuite, type Comparable } from "./suite-files.ts";

/** Names the tests that differ, and shows each file that does. */
export function SuiteDiff({ before, after }: { before: Comparable; after: Comparable }): ReactNode {
  const [old, next] = [before, after].map((each) => new Map(filesOfSuite(each).map(({ name, text }) => [name, text])));
  // Equal suites may have their keys in another order.
  const isSameSuite = isSameJson(
    { ...before.suite, files: null, drivers: null },
    { ...after.suite, files: null, drivers: null },
  );
  const files = [...new Set([...old.keys(), ...next.keys()])].filter((name) =>
    name === "suite.yaml" ? !isSameSuite : old.get(name) !== next.get(name),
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
      {files.map((name) => (
        <div key={name} className="overflow-hidden rounded-md border border-line">
          <h3 className="border-b border-line px-3 py-1.5 font-medium wrap-anywhere">
            {name}
            {!(old.has(name) && next.has(name)) && (
              <span className="font-normal text-muted">{old.has(name) ? " is removed" : " is added"}</span>
            )}
          </h3>
          <DiffView
            compact
            label={`Differences in ${name}`}
            language={name.endsWith(".yaml") ? "yaml" : languageOfFile(name)}
            before={old.get(name) ?? ""}
            after={next.get(name) ?? ""}
          />
        </div>
      ))}
    </div>
  );
}
