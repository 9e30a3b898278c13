import { Fragment, type ReactNode } from "react";
import type { SourceFile } from "../../../../grader/program/source-files.ts";
import type { CommentedSubmission, OwnComment } from "../../../../server/marks/feedback.ts";
import { Card } from "../../../_components/card.tsx";
import { highlight } from "../../../_components/trace/highlight.ts";

/** Comments on the whole, and then each file that has comments, with these under their lines. */
export function CommentedCode({ submission }: { submission: CommentedSubmission }): ReactNode {
  const { number, files, comments } = submission;
  const on = (name: string | null): OwnComment[] => comments.filter(({ file }) => file === name);
  return (
    <Card title={`Comments on submission ${number}`}>
      <div className="space-y-3 py-3">
        {on(null).map((comment) => (
          <Remark key={comment.id} comment={comment} />
        ))}
        {files
          .filter(({ name }) => on(name).length > 0)
          .map((file) => (
            <CommentedFile key={file.name} file={file} comments={on(file.name)} isNamed={files.length > 1} />
          ))}
      </div>
    </Card>
  );
}

interface FileProps {
  file: SourceFile;
  comments: OwnComment[];
  isNamed: boolean;
}

function CommentedFile({ file, comments, isNamed }: FileProps): ReactNode {
  return (
    <figure>
      {isNamed && (
        <figcaption className="px-4 pb-1 font-mono text-xs font-semibold wrap-anywhere">{file.name}</figcaption>
      )}
      {highlight(file).map((tokens, index) => {
        const number = index + 1;
        const isCommented = comments.some(({ line, endLine }) => line! <= number && number <= endLine!);
        return (
          <Fragment key={number}>
            <div className={`flex gap-3 pr-4 font-mono text-xs leading-5 ${isCommented ? "bg-sunken" : ""}`}>
              <span className="w-9 shrink-0 text-right text-muted select-none">{number}</span>
              <code className="min-w-0 whitespace-pre-wrap wrap-anywhere">
                {tokens.map(({ text, className }, at) => (
                  <span key={at} className={className}>
                    {text}
                  </span>
                ))}
              </code>
            </div>
            {comments
              .filter(({ endLine }) => endLine === number)
              .map((comment) => (
                <Remark key={comment.id} comment={comment} />
              ))}
          </Fragment>
        );
      })}
    </figure>
  );
}

function Remark({ comment: { text, line, endLine } }: { comment: OwnComment }): ReactNode {
  const place = line === null ? "On the whole" : line === endLine ? `Line ${line}` : `Lines ${line} to ${endLine}`;
  return (
    <div role="note" className="mx-4 my-2 rounded-md border border-l-4 border-line border-l-accent px-3 py-2 text-sm">
      <p className="text-xs text-muted">{place}</p>
      <p className="whitespace-pre-wrap wrap-anywhere">{text}</p>
    </div>
  );
}
