import type { ReactNode } from "react";
import { languageOfFile } from "../../../grader/program/source-files.ts";
import type { Diagnostic, SourceFile } from "../../../grader/formats.ts";
import { linesOf } from "../../_lib/source-lines.ts";

interface Props {
  diagnostics: Diagnostic[];
  files: SourceFile[];
  heading?: string;
}

export function CompileErrors({
  diagnostics,
  files,
  heading = "The code was rejected, so no test was run.",
}: Props): ReactNode {
  return (
    <div className="space-y-4 p-4">
      <h3 className="font-semibold text-bad">{heading}</h3>
      <ul className="space-y-4 text-sm">
        {diagnostics.map(({ file, line, column, message }, index) => {
          const source = files.find(({ name }) => name === file) ?? files[0];
          const text = linesOf(source.text, languageOfFile(source.name))[line - 1] ?? "";
          return (
            <li key={index}>
              <p className="whitespace-pre-wrap wrap-anywhere">
                <span className="font-semibold">
                  {file ? `${file}, line` : "Line"} {line}, column {column}:
                </span>{" "}
                {message}
              </p>
              <pre className="mt-1.5 rounded-md bg-sunken px-3 py-2 text-xs whitespace-pre-wrap wrap-anywhere">
                {text.slice(0, column - 1).trimStart()}
                <mark className="border-b-2 border-bad bg-bad/20 text-ink">{text[column - 1] ?? " "}</mark>
                {text.slice(column)}
              </pre>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
