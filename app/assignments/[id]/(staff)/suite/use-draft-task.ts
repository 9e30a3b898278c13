import { useId } from "react";
import { useTask, type Task } from "../../../../_lib/use-task.ts";
import type { DraftEditor } from "./use-draft.ts";

/** A task whose outcome tells of the draft as it then was, and so shows only until the next thing is done to that. */
export function useDraftTask({ speaker, setSpeaker }: DraftEditor): Task {
  const id = useId();
  const task = useTask();
  const run: Task["run"] = (work, options) => {
    setSpeaker(id);
    // Again at the end, or an edit in the meantime would hide a failure.
    task.run((callReviewed) => work(callReviewed).finally(() => setSpeaker(id)), options);
  };
  return speaker === id ? { ...task, run } : { ...task, run, error: undefined, succeeded: false };
}
