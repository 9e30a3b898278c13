import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import type { DraftEditor } from "./use-draft.ts";
import { useDraftTask } from "./use-draft-task.ts";

const INTERVAL = 1000;

interface AnyTrial {
  draftRevision: number;
  outdated: boolean;
  warnings: string[];
}

export interface LastTrial<Trial> {
  trial: Trial | null;
  /** Why it cannot be shown. */
  unreadable?: string;
}

interface FollowedTrial<Trial> {
  /** Also out of date if the page holds changes that the server had not seen. */
  trial: Trial | null;
  running: boolean;
  pending: boolean;
  alert: string | undefined;
  /** Saves the draft first. */
  start(options?: object): void;
  cancel(): void;
}

/** Starts and follows a trial of either kind. `path` is its route. */
export function useTrial<Trial extends AnyTrial>(
  path: string,
  rendered: LastTrial<Trial>,
  editor: DraftEditor,
  isRunning: (trial: Trial) => boolean,
): FollowedTrial<Trial> {
  const task = useDraftTask(editor);
  const every = ({ trial }: LastTrial<Trial>): number | false => trial !== null && isRunning(trial) && INTERVAL;
  const { data, trouble, set } = useFetched(path, { rendered, every });
  const { trial, unreadable } = data;

  async function start(options?: object): Promise<void> {
    const { revision, flaws } = await editor.save().catch((error: ApiError) => {
      throw error.status === 400 ? new ApiError("The draft was not saved. Correct what is marked above.", 400) : error;
    });
    if (flaws.length > 0) throw new ApiError("The draft cannot be tried until what is marked above is corrected.", 400);
    set(await editor.atRevision(revision, callApi<LastTrial<Trial>>("POST", path, { revision, ...options })));
  }

  return {
    trial: trial && againstPage(trial, editor),
    running: trial !== null && isRunning(trial),
    pending: task.pending,
    alert: task.error ?? (unreadable ? `The last trial cannot be shown. ${unreadable}` : trouble),
    // Both render the page anew, as a rendering that is already on its way would bring the old trial back.
    start: (options) => task.run(() => start(options)),
    cancel: () => task.run(() => callApi("DELETE", path).then(() => set({ trial: null }))),
  };
}

function againstPage<Trial extends AnyTrial>(trial: Trial, { draft, unsaved }: DraftEditor): Trial {
  if (trial.outdated || !(unsaved || draft.revision > trial.draftRevision)) return trial;
  const warning = "The trial is out of date. It leaves out the latest changes to the draft.";
  return { ...trial, outdated: true, warnings: [warning, ...trial.warnings] };
}
