import type { ReactNode } from "react";
import type { Choice, Outcome } from "../../../grader/formats.ts";
import { Alert } from "../alert.tsx";
import { ThreadMark } from "./thread-name.tsx";
import type { Player } from "./use-player.ts";

const OUTCOME_LOOKS: Partial<Record<Outcome["status"], string>> = { violation: "text-bad", finished: "text-good" };

/** Lets the reader be the scheduler. */
export function Chooser({ player }: { player: Player }): ReactNode {
  const { run, position, choose, returnToFailure, pending, error } = player;
  if (!choose) return null;
  const { branch, steps, states, threadCount } = run;
  const choices = run.choices[position];
  const isOver = !choices?.length;
  const threads = Array.from({ length: threadCount }, (_, thread) => thread);
  return (
    <div
      role="group"
      aria-label="Try another schedule"
      aria-busy={pending}
      className={`space-y-2 rounded-md border px-3 py-1.5 ${branch ? "border-accent" : "border-line"}`}
    >
      <div className="flex min-h-7 flex-wrap items-center gap-1.5 text-xs">
        <span className="mr-1 font-semibold">{isOver ? "Try another schedule" : "Choose who moves next"}</span>
        {isOver && (
          <span className="text-muted">
            {choices ? "Step back, then choose who moves next." : "Not from this step. Go to an earlier one."}
          </span>
        )}
        {!isOver &&
          threads.map((thread) => {
            const own = choices.filter((choice) => choice.thread === thread);
            const status = states[position]?.threads[thread]?.status ?? "cannot move";
            if (own.length === 0) {
              return (
                <span key={thread} className="px-2 text-muted">
                  Thread {thread}: {status === "asleep" || status === "finished" ? status : "cannot move"}
                </span>
              );
            }
            return own.map((choice) => (
              <button
                key={choice.move}
                type="button"
                className="button px-2 py-1 text-xs"
                onClick={() => choose(choice.move)}
              >
                <ThreadMark thread={thread} /> {nameOf(choice)}
                {choice.move === steps[position]?.move && <span className="font-normal text-muted"> (as shown)</span>}
              </button>
            ));
          })}
        {pending && <span className="text-muted">Running…</span>}
      </div>
      {branch && (
        <div className="flex flex-wrap items-center justify-between gap-2">
          <p className={`grow basis-60 font-medium ${OUTCOME_LOOKS[branch.outcome.status] ?? ""}`}>
            <span className="text-accent">Your schedule, from step {branch.keep + 1}.</span> {branch.outcome.message}
          </p>
          <button type="button" className="button button-primary px-2 py-1 text-xs" onClick={returnToFailure}>
            Back to the failure
          </button>
        </div>
      )}
      <Alert>{error}</Alert>
    </div>
  );
}

function nameOf({ thread, flush, detail }: Choice): string {
  return flush ? `Flush thread ${thread}'s oldest write` : `Thread ${thread}${detail ? ` ${detail}` : ""}`;
}
