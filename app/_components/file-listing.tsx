import type { ReactNode } from "react";
import { languageOfFile, SOLE_FILE, type SourceFile } from "../../grader/program/source-files.ts";
import { linesOf } from "../_lib/source-lines.ts";

/** Files with their lines numbered, one below another. */
export function FileListing({ files }: { files: readonly SourceFile[] }): ReactNode {
  const isNameless = files.length === 1 && files[0].name === SOLE_FILE;
  return files.map(({ name, text }, index) => {
    const lines = linesOf(text, languageOfFile(name));
    const width = String(lines.length).length;
    return (
      <figure key={index}>
        {!isNameless && (
          <figcaption className="px-4 pb-1 font-mono text-xs font-semibold wrap-anywhere">{name}</figcaption>
        )}
        <pre className="overflow-x-auto px-4 pb-4 text-xs leading-5" tabIndex={0}>
          {lines.map((line, at) => `${String(at + 1).padStart(width)}  ${line}`).join("\n")}
        </pre>
      </figure>
    );
  });
}
