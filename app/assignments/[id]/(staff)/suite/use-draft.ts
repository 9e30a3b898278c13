import { useRef, useState } from "react";
import type { Diagnostic, Flaw } from "../../../../../grader/formats.ts";
import { reasonOf } from "../../../../../server/refusal.ts";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import { useUnsavedGuard } from "../../../../_lib/use-unsaved-guard.ts";
import { WITH_CHECK } from "../../../../_lib/with-check.ts";
import {
  changedByOthers,
  driverMarksOf,
  editOf,
  errorsOf,
  formOf,
  standingErrors,
  type Errors,
  type SuiteForm,
} from "./form-model.ts";

export interface DraftEditor {
  /** The one that the form builds on. */
  draft: DraftView;
  form: SuiteForm;
  errors: Errors;
  /** By the drivers' keys. */
  driverMarks: Record<number, Diagnostic[]>;
  unsaved: boolean;
  /** Someone else's newer draft, which stands in the way of what is unsaved. */
  theirs: DraftView | null;
  change(change: Partial<SuiteForm>): void;
  /** Saves the parts that are unsaved, over the given draft, and returns the outcome. */
  save(over?: DraftView): Promise<DraftView>;
  /** Puts a draft in the form, in place of what is there. */
  load(draft: DraftView): void;
  /** Makes a request that names a revision, and finds out whose draft is in the way if it is refused for that. */
  atRevision<T>(revision: number, request: Promise<T>): Promise<T>;
  markPublished(version: number): void;
  /** Which of the page's tasks has the word. Whatever is done next, also an edit, takes it away. */
  speaker: string | null;
  setSpeaker(speaker: string): void;
}

/** A draft, and what the form held when it was loaded or saved. */
interface Base {
  draft: DraftView;
  form: SuiteForm;
}

interface Saved extends Base {
  /** Other people's parts that it brought into the form. A save that waited for it was asked for without them. */
  adopted: Partial<SuiteForm>;
}

export function useDraft(assignmentId: string, rendered: DraftView): DraftEditor {
  const path = `/assignments/${assignmentId}/suite/draft`;
  const { data: latest, load: readLatest } = useFetched(path, { rendered });
  const [base, setBase] = useState<Base>(() => ({ draft: latest, form: formOf(latest) }));
  const [form, setForm] = useState(base.form);
  const [check, setCheck] = useState({ form, flaws: latest.flaws });
  const [speaker, setSpeaker] = useState<string | null>(null);
  const saving = useRef<Promise<Saved>>(null);
  const { draft } = base;
  const unsaved = Object.keys(editOf(form, base.form)).length > 0;
  useUnsavedGuard(unsaved);

  const isBehind = latest.revision > draft.revision;
  const wasPublished = (latest.publishedVersion ?? 0) > (draft.publishedVersion ?? 0);
  if (isBehind && !unsaved) load(latest);
  else if (latest.revision === draft.revision && wasPublished) setBase({ ...base, draft: latest });

  function settle(saved: Base): Base {
    setBase(saved);
    setCheck({ form: saved.form, flaws: saved.draft.flaws });
    return saved;
  }

  function load(loaded: DraftView): void {
    setForm(settle({ draft: loaded, form: formOf(loaded) }).form);
  }

  async function atRevision<T>(revision: number, request: Promise<T>): Promise<T> {
    try {
      return await request;
    } catch (error) {
      const current = error instanceof ApiError && error.status === 409 ? await readLatest() : null;
      if (!current || current.revision === revision) throw error;
      const who = current.saved?.by ?? "Someone";
      throw new ApiError(`${who} has saved the draft since you loaded it, so this was not done.`, 409);
    }
  }

  /** A save that is under way raises the revision, so the next waits for it rather than be refused as a colleague's. */
  async function save(over?: DraftView): Promise<DraftView> {
    const start: Saved = { ...base, adopted: {} };
    const earlier = saving.current?.catch(() => start) ?? Promise.resolve(start);
    const own = earlier
      .then((last) => saveOver(last, over ?? last.draft))
      .finally(() => {
        if (saving.current === own) saving.current = null;
      });
    saving.current = own;
    return (await own).draft;
  }

  async function saveOver(last: Saved, over: DraftView): Promise<Saved> {
    const mine = { ...form, ...last.adopted };
    const edit = editOf(mine, last.form);
    if (Object.keys(edit).length === 0 && over === last.draft && over.flaws.length === 0) return last;
    const { revision } = over;
    try {
      const saved = await atRevision(revision, callApi<DraftView>("PATCH", path, { revision, ...edit }, WITH_CHECK));
      // The rest of the form is left alone, so that nothing typed in the meantime is lost.
      const others = changedByOthers(last.draft, saved, edit);
      setForm((current) => ({ ...current, ...others }));
      return { ...settle({ draft: saved, form: { ...mine, ...others } }), adopted: { ...last.adopted, ...others } };
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 400) throw error;
      const flaws = error.field
        ? [{ field: error.field, message: reasonOf(error) }]
        : (await callApi<{ flaws: Flaw[] }>("POST", `${path}/check`, edit, WITH_CHECK)).flaws;
      setCheck({ form: mine, flaws });
      throw new ApiError("The draft was not saved. Correct what is marked below.", 400);
    }
  }

  function change(changes: Partial<SuiteForm>): void {
    setForm((current) => ({ ...current, ...changes }));
    setSpeaker(null);
  }

  return {
    draft,
    form,
    errors: standingErrors(errorsOf(check.flaws, check.form), check.form, form),
    driverMarks: driverMarksOf(check.flaws, check.form, form),
    unsaved,
    theirs: isBehind ? latest : null,
    change,
    save,
    load,
    atRevision,
    markPublished: (publishedVersion) =>
      setBase((current) => ({ ...current, draft: { ...current.draft, publishedVersion, changed: false } })),
    speaker,
    setSpeaker,
  };
}
