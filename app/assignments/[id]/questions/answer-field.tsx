import { useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import type { OwnAnswer } from "../../../../server/marks/answers.ts";
import { Alert } from "../../../_components/alert.tsx";
import { Button } from "../../../_components/button.tsx";
import { TextAreaField } from "../../../_components/field.tsx";
import { useUnsavedGuard } from "../../../_lib/use-unsaved-guard.ts";
import { AnswerKeeper } from "./answer-keeper.ts";

interface Props {
  path: string;
  userId: string;
  latest: OwnAnswer;
  number: number;
  isOpen: boolean;
}

const QUOTED = "mt-1 rounded-md bg-sunken px-3 py-2 whitespace-pre-wrap wrap-anywhere";

export function AnswerField({ path, userId, latest, number, isOpen }: Props): ReactNode {
  const [keeper] = useState(() => new AnswerKeeper(path, userId, latest));
  const { text, saved, isRivalled, trouble } = useSyncExternalStore(keeper.subscribe, keeper.read, keeper.read);
  // Before the page's script has loaded, what is typed would go unnoticed.
  const isReady = useSyncExternalStore(
    keeper.subscribe,
    () => true,
    () => false,
  );
  useEffect(() => {
    keeper.recover();
    return () => void keeper.save();
  }, [keeper]);
  useEffect(() => keeper.receive(latest), [keeper, latest]);
  const isUnsent = text !== saved.text;
  const isStuck = isUnsent && (isRivalled || trouble !== null);
  useUnsavedGuard(isUnsent && isOpen);
  const status = isStuck ? "Not handed in" : isUnsent ? "Saving…" : text ? "Handed in" : "Not answered";
  return (
    <div className="space-y-2 px-4 pb-4 text-sm">
      <TextAreaField
        label={`Your answer to question ${number}`}
        rows={7}
        readOnly={!isOpen || !isReady}
        value={text}
        onChange={({ target }) => keeper.type(target.value)}
        onBlur={() => void keeper.save()}
      />
      <p role="status" className={isStuck ? "font-medium text-warn" : "text-muted"}>
        {status}
      </p>
      <Alert>{isUnsent && trouble}</Alert>
      {(isRivalled || (isUnsent && !isOpen)) && (
        <div role="alert" className="page-warning space-y-2">
          <p>{isOpen && "This answer was changed in another tab or by a teammate. "}What is handed in reads:</p>
          <p className={QUOTED}>{saved.text || "(nothing)"}</p>
          <div className="flex flex-wrap gap-2">
            {isOpen && <Button onClick={() => keeper.choose(text)}>Hand in mine</Button>}
            <Button onClick={() => keeper.choose(saved.text)}>Use that, and drop mine</Button>
          </div>
        </div>
      )}
      {saved.replacedText && !isRivalled && (
        <details>
          <summary className="cursor-pointer text-muted">A teammate changed this. What you last wrote</summary>
          <p className={QUOTED}>{saved.replacedText}</p>
        </details>
      )}
    </div>
  );
}
