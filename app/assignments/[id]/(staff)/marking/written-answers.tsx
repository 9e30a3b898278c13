import type { ReactNode } from "react";
import type { AnswerView } from "../../../../../server/marks/views.ts";
import { Card } from "../../../../_components/card.tsx";
import { Statement } from "../../../../_components/statement.tsx";
import { plural } from "../../../../_lib/plural.ts";

export function WrittenAnswers({ answers }: { answers: AnswerView[] }): ReactNode {
  if (answers.length === 0) return null;
  return (
    <Card title="Written answers">
      <ul className="divide-y divide-line">
        {answers.map(({ id, prompt, text, daysLate, textWhenDue, otherTexts, changedSinceMarked }) => (
          <li key={id}>
            <Statement markdown={prompt} />
            <div className="space-y-2 px-4 pb-4 text-sm">
              <Quoted text={text} />
              <p className="flex flex-wrap gap-1.5 empty:hidden">
                {daysLate > 0 && <span className="badge text-warn">{plural(daysLate, "day")} late</span>}
                {changedSinceMarked && <span className="badge text-warn">Changed since it was marked</span>}
              </p>
              {textWhenDue !== null && <Other summary="What it said when it was due" text={textWhenDue} />}
              {otherTexts.map((other) => (
                <Other key={other} summary="Another answer, by one who shares this submission" text={other} />
              ))}
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}

function Quoted({ text }: { text: string }): ReactNode {
  if (text === "") return <p className="text-muted">No answer.</p>;
  return <blockquote className="border-l-3 border-line pl-3 whitespace-pre-wrap wrap-anywhere">{text}</blockquote>;
}

function Other({ summary, text }: { summary: string; text: string }): ReactNode {
  return (
    <details className="space-y-1">
      <summary className="cursor-pointer font-medium text-accent">{summary}</summary>
      <Quoted text={text} />
    </details>
  );
}
