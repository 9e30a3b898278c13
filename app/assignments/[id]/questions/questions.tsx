"use client";

import type { ReactNode } from "react";
import type { OwnAnswers } from "../../../../server/marks/answers.ts";
import { plural } from "../../../_lib/plural.ts";
import { useFetched } from "../../../_lib/use-fetched.ts";
import { AnswerField } from "./answer-field.tsx";

interface Props {
  assignmentId: string;
  rendered: OwnAnswers;
  /** By question, as the server renders their Markdown. */
  prompts: Record<string, ReactNode>;
}

/** The questions with their answers, and what staff will mark. */
export function Questions({ assignmentId, rendered, prompts }: Props): ReactNode {
  const path = `/assignments/${assignmentId}/answers`;
  const { userId, answers, criteria, isOpen } = useFetched(path, { rendered }).data;
  return (
    <div className="divide-y divide-line">
      {answers.length > 0 && (
        <p className="p-4 text-sm text-muted">
          {isOpen
            ? "Answers are handed in as you type, and use no attempt. Staff read them with your code, so submit that at least once."
            : "Answers can no longer be changed."}
        </p>
      )}
      {answers.map((answer, index) => (
        <section key={answer.id}>
          <h2 className="-mb-3 px-4 pt-4 font-semibold">Question {index + 1}</h2>
          {prompts[answer.id] ?? <p className="p-4 text-sm whitespace-pre-wrap wrap-anywhere">{answer.prompt}</p>}
          <AnswerField path={path} userId={userId} latest={answer} number={index + 1} isOpen={isOpen} />
        </section>
      ))}
      {criteria.length > 0 && (
        <section className="p-4">
          <h2 className="font-semibold">Marked by staff, on top of the tests</h2>
          <ul className="mt-2 space-y-1 text-sm">
            {criteria.map(({ id, title, points }) => (
              <li key={id} className="flex justify-between gap-4">
                <span className="wrap-anywhere">{title}</span>
                <span className="whitespace-nowrap text-muted">{plural(points, "point")}</span>
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}
