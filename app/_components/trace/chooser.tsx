import type { ReactNode } from "react";
import type { Choice, Outcome } from "../../../grader/formats.ts";
import { Alert } from "../alert.tsx";
import { FEW_THREADS } from "./lane-layout.ts";
import { ThreadMark } from "./thread-name.tsx";
import type { Player } from "./use-player.ts";

const OUTCOME_LOOKS: Partial<Record<Outcome["status"], string>> = { violation: "text-bad", finished: "text-good" };

/** Lets the reader be the scheduler. */
export function Chooser({ player }: { player: Player }): ReactNode {
  const { run, position, choose, returnToFailure, pending, error } = player;
  if (!choose) return null;
  const { branch, steps, states, threadCount, isProgram } = run;
  const choices = run.choices[position];
  const isOver = !choices?.length;
  const buttons = isProgram ? likeliest(choices ?? [], steps[position]?.move) : (choices ?? []);
  const listed = choices?.filter((choice) => !buttons.includes(choice)) ?? [];
  const threads = isProgram
    ? [...new Set(buttons.map(({ thread }) => thread))]
    : Array.from({ length: threadCount }, (_, thread) => thread);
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
            {choices
              ? "Step back, then choose who moves next."
              : `Not from this step. Go to ${isProgram ? "one near the start or the end" : "an earlier one"}.`}
          </span>
        )}
        {!isOver &&
          threads.map((thread) => {
            const own = buttons.filter((choice) => choice.thread === thread);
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
        {listed.length > 0 && (
          <form
            className="flex items-center gap-1.5"
            onSubmit={(event) => {
              event.preventDefault();
              choose(Number(new FormData(event.currentTarget).get("move")));
            }}
          >
            <select name="move" aria-label={`${listed.length} other moves`} className="button px-2 py-1 text-xs">
              {listed.map((choice) => (
                <option key={choice.move} value={choice.move}>
                  {nameOf(choice)}
                </option>
              ))}
            </select>
            <button className="button px-2 py-1 text-xs">Move</button>
          </form>
        )}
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

/** Of a program's many choices, those that get a button: the one that the trace takes, and then plain moves first. */
function likeliest(choices: Choice[], taken: number | undefined): Choice[] {
  const rank = ({ move, detail }: Choice): number => (move === taken ? 0 : detail ? 2 : 1);
  const chosen = choices.toSorted((a, b) => rank(a) - rank(b)).slice(0, FEW_THREADS);
  return choices.filter((choice) => chosen.includes(choice));
}

function nameOf({ thread, flush, detail }: Choice): string {
  return flush ? `Flush thread ${thread}'s oldest write` : `Thread ${thread}${detail ? ` ${detail}` : ""}`;
}
