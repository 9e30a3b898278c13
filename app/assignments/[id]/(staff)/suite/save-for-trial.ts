import { ApiError } from "../../../../_lib/call-api.ts";
import type { DraftEditor } from "./use-draft.ts";

/** Returns the revision to try. Its errors are worded for a card below the form. */
export async function saveForTrial(editor: DraftEditor): Promise<number> {
  const { revision, flaws } = await editor.save().catch((error: ApiError) => {
    throw error.status === 400 ? new ApiError("The draft was not saved. Correct what is marked above.", 400) : error;
  });
  if (flaws.length > 0) throw new ApiError("The draft cannot be tried until what is marked above is corrected.", 400);
  return revision;
}
