import { Fragment, memo, useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import type { SubmissionView } from "../../../../../server/grading/views.ts";
import { Card } from "../../../../_components/card.tsx";
import { failingLines } from "../../../../_components/trace/failing-lines.ts";
import { highlight, type Token } from "../../../../_components/trace/highlight.ts";
import { isReplaced } from "../../../../_lib/is-replaced.ts";
import { beginComment, type Note } from "./comments.tsx";
import { useDesk } from "./desk.ts";
import { KeyHint, useKeys } from "./keys.tsx";

interface Row {
  file: string;
  line: number;
  tokens: Token[];
  /** What the first failure has to say about this line. */
  remark?: string;
}

/** The lines of all files, one after another. */
function rowsOf(submission: SubmissionView): Row[] {
  const { files } = submission;
  const [tests, diagnostics] = submission.status === "graded" ? [submission.tests, submission.diagnostics] : [[], []];
  const trace = tests.find((test) => test.trace)?.trace;
  const remarks = trace ? failingLines(trace) : diagnostics.map((error) => ({ ...error, note: error.message }));
  return files.flatMap((file) =>
    highlight(file).map((tokens, index) => {
      const remark = remarks.find((at) => at.line === index + 1 && (at.file ?? files[0].name) === file.name)?.note;
      return { file: file.name, line: index + 1, tokens, remark };
    }),
  );
}

/** Every file of a submission, with its comments under their lines, and a cursor for adding one. */
export function CodePane({ submission, notes }: { submission: SubmissionView; notes: Note[] }): ReactNode {
  const { drafts } = useDesk();
  const { files, givenFiles } = submission;
  const rows = useMemo(() => rowsOf(submission), [submission]);
  const [{ anchor, cursor, isMoved }, setSelection] = useState(() => {
    const start = Math.max(
      0,
      rows.findIndex(({ remark }) => remark),
    );
    return { anchor: start, cursor: start, isMoved: false };
  });
  const [first, last] = [Math.min(anchor, cursor), Math.max(anchor, cursor)];
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isMoved) root.current?.querySelector(`[data-row="${cursor}"]`)?.scrollIntoView({ block: "nearest" });
  }, [cursor, isMoved]);

  /** A selection stays within one file. */
  function moveTo(index: number, extend = false): number {
    if (!rows[index]) return anchor;
    const from = extend && rows[index].file === rows[anchor].file ? anchor : index;
    setSelection({ anchor: from, cursor: index, isMoved: true });
    return from;
  }
  function moveToNext(isWanted: (row: Row) => unknown): void {
    const later = rows.findIndex((row, index) => index > cursor && isWanted(row));
    moveTo(later === -1 ? rows.findIndex(isWanted) : later);
  }
  function comment(from = anchor, to = cursor): void {
    const [line, endLine] = [rows[from].line, rows[to].line].sort((a, b) => a - b);
    beginComment(drafts, submission.id, { file: rows[to].file, line, endLine });
  }
  useKeys({
    j: () => moveTo(cursor + 1),
    k: () => moveTo(cursor - 1),
    J: () => moveTo(cursor + 1, true),
    K: () => moveTo(cursor - 1, true),
    t: () => moveToNext(({ remark }) => remark),
    f: () => moveToNext(({ line }) => line === 1),
    c: () => comment(),
  });

  const { file, line, tokens } = rows[cursor];
  return (
    <Card
      title="Code"
      actions={
        <>
          <span className="text-xs text-muted">Click a line’s number to comment on it.</span>
          <button type="button" className="button" onClick={() => comment()}>
            Comment on {first === last ? `line ${line}` : `lines ${rows[first].line}–${rows[last].line}`}
            <KeyHint>c</KeyHint>
          </button>
        </>
      }
    >
      <p aria-live="polite" className="sr-only">
        {isMoved &&
          `${files.length > 1 ? `${file}, line` : "Line"} ${line}: ${tokens.map(({ text }) => text).join("")}`}
      </p>
      <div
        ref={root}
        tabIndex={-1}
        className="py-2 font-mono text-xs leading-5 outline-none"
        onClick={({ target, shiftKey }) => {
          const row = (target as Element).closest("[data-number]")?.parentElement?.dataset.row;
          if (row !== undefined) comment(moveTo(Number(row), shiftKey), Number(row));
        }}
      >
        {rows.map((row, index) => {
          const here = notes.filter((note) => note.file === row.file && (note.endLine ?? note.line) === row.line);
          const isUnused =
            row.line === 1 &&
            isReplaced(
              files.find(({ name }) => name === row.file)!,
              givenFiles,
            );
          return (
            <Fragment key={index}>
              {row.line === 1 && (files.length > 1 || submission.language === "java") && (
                <h3 className="my-1 border-y border-line bg-sunken px-4 py-1 font-semibold wrap-anywhere">
                  {row.file}
                  {isUnused && " (not used)"}
                </h3>
              )}
              <Line row={row} index={index} isSelected={index >= first && index <= last} />
              {here.length > 0 && (
                <div className="space-y-2 bg-sunken p-2 sm:pl-12">{here.map(({ node }) => node)}</div>
              )}
            </Fragment>
          );
        })}
      </div>
    </Card>
  );
}

const Line = memo(function Line({ row, index, isSelected }: { row: Row; index: number; isSelected: boolean }) {
  return (
    <div
      data-row={index}
      aria-current={isSelected || undefined}
      className="flex scroll-my-24 border-l-3 border-transparent aria-[current]:border-accent aria-[current]:bg-sunken"
    >
      <span
        data-number
        className="w-11 shrink-0 cursor-pointer pr-3 text-right text-muted select-none hover:text-accent"
      >
        {row.line}
      </span>
      <div className="min-w-0 flex-1 pr-3">
        <code className="block whitespace-pre-wrap wrap-anywhere">
          {row.tokens.map(({ text, className }, at) => (
            <span key={at} className={className}>
              {text}
            </span>
          ))}
        </code>
        {row.remark && <p className="font-sans whitespace-pre-wrap text-bad wrap-anywhere">{row.remark}</p>}
      </div>
    </div>
  );
});
