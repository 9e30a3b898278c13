import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import type { GradeMoves } from "../../server/grades/grade-moves.ts";
import { EXPECTED, reasonOf } from "../../server/refusal.ts";
import { ApiError } from "./call-api.ts";
import { GradesWouldMove, reviewedCaller, type CallReviewed } from "./call-reviewed.ts";

/** If it uses `callReviewed`, it is run again from its start once the user has agreed. */
export type Work = (callReviewed: CallReviewed) => Promise<unknown>;

export interface RunOptions {
  /** False where the page need not be rendered anew. */
  refresh?: boolean;
  /** State that is set here shows together with the new page. */
  onDone?(): void;
}

/** Whether to go ahead with a change that moves grades. */
export interface MovesQuestion {
  moves: GradeMoves;
  /** The user has agreed to other moves, which are out of date. */
  again: boolean;
  accept(): void;
  decline(): void;
}

export interface Task {
  /** Does the work, and then renders the page anew unless told not to. */
  run(work: Work, options?: RunOptions): void;
  pending: boolean;
  /** Why the last run failed. */
  error: string | undefined;
  /** The same, if it concerns one field, in words that can stand beside that field's label. */
  fieldError: { field: string; reason: string } | undefined;
  /** For `GradeMovesDialog`. */
  question: MovesQuestion | undefined;
  succeeded: boolean;
}

interface Outcome {
  failure?: ApiError;
  question?: MovesQuestion;
  succeeded?: true;
}

/** The state of something that a button or a form asks of the API. */
export function useTask(): Task {
  const router = useRouter();
  const [{ failure, question, succeeded = false }, setOutcome] = useState<Outcome>({});
  const [pending, startTransition] = useTransition();

  function run(work: Work, options: RunOptions = {}, accepted?: GradeMoves): void {
    setOutcome({});
    startTransition(async () => {
      try {
        await work(reviewedCaller(accepted));
      } catch (error) {
        if (error instanceof GradesWouldMove) {
          // The task ends here, as React holds up every navigation while a transition waits.
          const { moves } = error;
          const answers = { accept: () => run(work, options, moves), decline: () => setOutcome({}) };
          return setOutcome({ question: { moves, again: accepted !== undefined, ...answers } });
        }
        if (!(error instanceof ApiError)) throw error;
        if (error.field !== EXPECTED) return setOutcome({ failure: error });
        return startTransition(() => {
          setOutcome({ failure: error });
          router.refresh();
        });
      }
      startTransition(() => {
        setOutcome({ succeeded: true });
        options.onDone?.();
        if (options.refresh ?? true) router.refresh();
      });
    });
  }

  const fieldError = failure?.field === undefined ? undefined : { field: failure.field, reason: reasonOf(failure) };
  return { run, pending, error: failure && describe(failure), fieldError, question, succeeded };
}

/** Away from its field, a reason needs the field's name: `dueAt` becomes "Due at". */
function describe(failure: ApiError): string {
  const reason = reasonOf(failure);
  if (reason === failure.message) return reason;
  const words = failure.field!.replace(/\.|(?=[A-Z])/g, " ").toLowerCase();
  return `${words[0].toUpperCase()}${words.slice(1)}: ${reason}`;
}
