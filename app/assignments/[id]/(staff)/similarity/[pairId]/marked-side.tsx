import { Fragment, type ReactNode } from "react";
import type { SourceFile, Span } from "../../../../../../grader/formats.ts";
import { SOLE_FILE } from "../../../../../../grader/program/source-files.ts";
import type { PairView } from "../../../../../../server/similarity/read-pair.ts";
import { Card } from "../../../../../_components/card.tsx";
import { CourseTime } from "../../../../../_components/course-time.tsx";
import { Link } from "../../../../../_components/link.tsx";

export const SIDES = ["first", "second"] as const;

type SideName = (typeof SIDES)[number];

export const markId = (side: SideName, passage: number): string => `${side}-passage-${passage + 1}`;

interface Marking {
  side: SideName;
  chosen: number | undefined;
  onChoose(passage: number): void;
}

export function MarkedSide({ pair, ...marking }: Marking & { pair: PairView }): ReactNode {
  const { name, course, submissionId, receivedAt, files } = pair[marking.side];
  const spans = pair.passages
    .map((passage, at) => ({ ...passage[marking.side], passage: at }))
    .sort((a, b) => a.from - b.from);
  const origin = receivedAt ? (
    <Link href={`/submissions/${submissionId}`} className="link text-sm">
      Submitted <CourseTime iso={receivedAt} timeZone={pair.timeZone} />
    </Link>
  ) : (
    <span className="badge">Public in the catalog</span>
  );
  return (
    <Card title={course ? `${name}, in ${course}` : name} actions={origin}>
      <div
        data-pane
        role="group"
        aria-label={`The code of ${name}`}
        tabIndex={0}
        className="max-h-[45vh] overflow-auto py-3 font-mono text-xs leading-5 -outline-offset-2 md:max-h-[70vh]"
      >
        {files.map((file, at) => (
          <figure key={at} className="pb-3">
            {(files.length > 1 || file.name !== SOLE_FILE) && (
              <figcaption className="px-4 pb-1 font-semibold wrap-anywhere">{file.name}</figcaption>
            )}
            <MarkedFile file={file} spans={spans.filter((span) => span.file === at)} {...marking} />
          </figure>
        ))}
      </div>
    </Card>
  );
}

interface FileProps extends Marking {
  file: SourceFile;
  /** In order, and without overlap. */
  spans: (Span & { passage: number })[];
}

function MarkedFile({ file: { text }, spans, side, chosen, onChoose }: FileProps): ReactNode {
  const cut = (from: number, to?: number): string => text.slice(from, to).replace(/\r\n?/g, "\n");
  const numbers = cut(0)
    .trimEnd()
    .split("\n")
    .map((_, line) => line + 1);
  return (
    <div className="flex gap-3 px-4">
      <pre aria-hidden className="text-right text-muted select-none">
        {numbers.join("\n")}
      </pre>
      <pre className="pr-4">
        {spans.map(({ from, to, passage }, at) => (
          <Fragment key={passage}>
            {cut(spans[at - 1]?.to ?? 0, from)}
            <mark
              id={markId(side, passage)}
              data-number={passage + 1}
              aria-current={passage === chosen || undefined}
              className="cursor-pointer bg-accent/12 text-ink before:mr-1 before:rounded-sm before:bg-accent before:px-1 before:text-on-accent before:content-[attr(data-number)] aria-[current=true]:bg-warn/25"
              onClick={() => onChoose(passage)}
            >
              {cut(from, to)}
            </mark>
          </Fragment>
        ))}
        {cut(spans.at(-1)?.to ?? 0)}
      </pre>
    </div>
  );
}
