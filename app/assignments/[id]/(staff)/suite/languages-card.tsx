import type { ReactNode } from "react";
import { LANGUAGE_NAMES, type Language } from "../../../../../grader/program/source-files.ts";
import type { Addable } from "../../../../../server/assignments/add-language.ts";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { describeLanguages, LanguageChoice } from "../../../../_components/language-choice.tsx";
import { Link } from "../../../../_components/link.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { WITH_CHECK } from "../../../../_lib/with-check.ts";
import { FoldedCard } from "./folded-card.tsx";
import type { DraftEditor } from "./use-draft.ts";
import { useDraftTask } from "./use-draft-task.ts";

const BRINGS: Record<Addable["from"], string> = {
  catalog: "with the catalog's statement, starter, solutions, given files, drivers and withheld classes",
  specification: "with a starter that has the specification's methods",
};

interface Props {
  id: string;
  addable: Addable[];
  editor: DraftEditor;
}

export function LanguagesCard({ id, addable, editor }: Props): ReactNode {
  const { form, errors, change } = editor;
  const task = useDraftTask(editor);

  async function add(language: Language): Promise<void> {
    const { revision } = await editor.save();
    const path = `/assignments/${id}/suite/draft/languages`;
    editor.load(
      await editor.atRevision(revision, callApi<DraftView>("POST", path, { revision, language }, WITH_CHECK)),
    );
  }

  return (
    <FoldedCard
      title="Languages"
      summary={describeLanguages(form.languages) || "None"}
      faulty={Boolean(errors.languages)}
    >
      <div>
        <LanguageChoice value={form.languages} onChange={(languages) => change({ languages })} />
        <p className="hint">
          The same tests grade both. For Java, one of them must check race-freedom, and none may use TSO. Each language
          has its own{" "}
          <Link href={`/assignments/${id}/content`} className="link">
            statement, starter and solutions
          </Link>
          .
        </p>
      </div>
      <Alert>{[errors.languages, task.error].filter(Boolean).join("\n")}</Alert>
      {addable.map(({ language, from }) => (
        <div key={language}>
          <Button disabled={task.pending} onClick={() => task.run(() => add(language))}>
            {editor.unsaved ? "Save and add" : "Add"} {LANGUAGE_NAMES[language]}
          </Button>
          <p className="hint">
            There is no {LANGUAGE_NAMES[language]} starter yet. This makes the draft take {LANGUAGE_NAMES[language]},{" "}
            {BRINGS[from]}. It replaces nothing that you have written.
          </p>
        </div>
      ))}
      <p role="status" className="text-sm text-good empty:hidden">
        {task.succeeded &&
          "Added. Read its statement and starter, try the draft, and publish it for students to get it."}
      </p>
    </FoldedCard>
  );
}
