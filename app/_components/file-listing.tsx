import type { ReactNode } from "react";
import { languageOfFile, SOLE_FILE, type SourceFile } from "../../grader/program/source-files.ts";
import { linesOf } from "../_lib/source-lines.ts";

interface Props {
  /** A remark follows its file's name. */
  files: readonly (SourceFile & { remark?: string })[];
}

/** Files with their lines numbered, one below another. */
export function FileListing({ files }: Props): ReactNode {
  const isNameless = files.length === 1 && files[0].name === SOLE_FILE;
  return files.map(({ name, text, remark }, index) => {
    const lines = linesOf(text, languageOfFile(name));
    const width = String(lines.length).length;
    return (
      <figure key={index}>
        {!isNameless && (
          <figcaption className="px-4 pb-1 font-mono text-xs font-semibold wrap-anywhere">
            {name}
            {remark && <span className="font-sans font-normal text-muted"> ({remark})</span>}
          </figcaption>
        )}
        <pre className="overflow-x-auto px-4 pb-4 text-xs leading-5" tabIndex={0}>
          {lines.map((line, at) => `${String(at + 1).padStart(width)}  ${line}`).join("\n")}
        </pre>
      </figure>
    );
  });
}
