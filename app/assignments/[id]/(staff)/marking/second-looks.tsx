import type { ReactNode } from "react";
import type { SecondLookView, Sheet } from "../../../../../server/marks/views.ts";
import { Card } from "../../../../_components/card.tsx";
import { beginDraft, Composer } from "./composer.tsx";
import { useDesk, type Draft } from "./desk.ts";
import { useItems } from "./kept-items.ts";
import { KeyHint, useKeys } from "./keys.tsx";
import { UnsavedText } from "./unsaved.tsx";

export function SecondLooks({ sheet: { submissionId: subject, secondLooks, criteria } }: { sheet: Sheet }): ReactNode {
  const { outbox, drafts } = useDesk();
  const [changes, typed] = [useItems(outbox), useItems(drafts)];
  const draftIdOf = (id: string): string => `answer:${subject}:${id}`;
  const next = secondLooks.find(({ id, answer }) => answer === null && !changes.some(({ target }) => target === id));

  function begin({ id, answer }: SecondLookView): void {
    const from = answer === null ? undefined : { id, text: answer, isPrivate: false };
    beginDraft(drafts, { id: draftIdOf(id), subject, text: answer ?? "", from });
  }
  function save(id: string, { text, from }: Draft): void {
    const body = { answer: text, expected: { answer: from?.text ?? null } };
    outbox.add({ subject, kind: "answer", target: id, text, method: "PUT", path: `/second-looks/${id}`, body });
  }
  useKeys({ r: next && (() => begin(next)) });

  if (secondLooks.length === 0) return null;
  return (
    <Card title="Second looks">
      <ul tabIndex={-1} className="divide-y divide-line text-sm outline-none">
        {secondLooks.map((look) => {
          const { id, criterionId, reason, answer } = look;
          const draft = typed.find((draft) => draft.id === draftIdOf(id));
          const change = changes.findLast(({ target }) => target === id);
          const title = criteria.find((criterion) => criterion.id === criterionId)?.title;
          return (
            <li key={id} className="space-y-2 px-4 py-3">
              <h3 className="font-semibold wrap-anywhere">
                {title ?? (criterionId === null ? "The marking as a whole" : "A criterion that was removed")}
                {look.submissionId !== subject && <span className="font-normal"> (asked on another submission)</span>}
              </h3>
              <blockquote className="border-l-3 border-line pl-3 whitespace-pre-wrap wrap-anywhere">
                {reason}
              </blockquote>
              {answer !== null && !change && (
                <p className="whitespace-pre-wrap wrap-anywhere">
                  <span className="font-semibold">Answer:</span> {answer}
                </p>
              )}
              {change ? (
                <UnsavedText change={change} theirs={{ value: answer ?? "", override: { expected: { answer } } }} />
              ) : draft ? (
                <Composer draft={draft} label="Your answer" saveText="Send" onSave={(done) => save(id, done)} />
              ) : (
                <button type="button" className="button" onClick={() => begin(look)}>
                  {answer === null ? "Answer" : "Change the answer"}
                  {look === next && <KeyHint>r</KeyHint>}
                </button>
              )}
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
