"use client";

import type { ReactNode } from "react";
import { filesOf, languageOfFile } from "../../../grader/program/source-files.ts";
import { DiffView, isSameText } from "./diff-view.tsx";

/** What was removed from one source and added to make another, file by file. */
export function SourceDiff({ before, after }: { before: string; after: string }): ReactNode {
  const [old, fresh] = [before, after].map((source) => new Map(filesOf(source).map(({ name, text }) => [name, text])));
  const names = [...new Set([...fresh.keys(), ...old.keys()])];
  const diffOf = (name: string, compact: boolean): ReactNode => (
    <DiffView
      before={old.get(name) ?? ""}
      after={fresh.get(name) ?? ""}
      language={languageOfFile(name)}
      label={compact ? `Differences in ${name}` : undefined}
      compact={compact}
    />
  );
  if (names.length === 1) return diffOf(names[0], false);

  function changeOf(name: string): string {
    if (!old.has(name) || !fresh.has(name)) return old.has(name) ? "removed" : "added";
    return isSameText(old.get(name)!, fresh.get(name)!) ? "the same" : "changed";
  }
  return (
    <div className="h-[55dvh] overflow-y-auto" tabIndex={0}>
      {names.map((name) => (
        <section key={name}>
          <h3 className="border-y border-line bg-sunken px-4 py-1.5 text-sm wrap-anywhere">
            <span className="font-mono font-semibold">{name}</span> <span className="text-muted">{changeOf(name)}</span>
          </h3>
          {changeOf(name) !== "the same" && diffOf(name, true)}
        </section>
      ))}
    </div>
  );
}
