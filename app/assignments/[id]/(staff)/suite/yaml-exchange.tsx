import { useState, type ReactNode } from "react";
import type { Suite } from "../../../../../grader/formats.ts";
import type { DraftView, ImportPreview } from "../../../../../server/suites/drafts.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { SourceField } from "../../../../_components/editor/source-field.tsx";
import { FileButton } from "../../../../_components/file-button.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { plural } from "../../../../_lib/plural.ts";
import { useUnsavedGuard } from "../../../../_lib/use-unsaved-guard.ts";
import { WITH_CHECK } from "../../../../_lib/with-check.ts";
import { Downloads } from "./downloads.tsx";
import { ReplaceDialog } from "./replace-dialog.tsx";
import { isSameJson } from "./suite-changes.ts";
import type { DraftEditor } from "./use-draft.ts";
import { useDraftTask } from "./use-draft-task.ts";

const OVERTAKEN = "The tests have been saved since the box was filled, and this text would undo that.";

interface Proposal extends ImportPreview {
  yaml: Blob;
  /** The box's text, unless it is a file. */
  text?: string;
}

export function YamlExchange({ id, editor }: { id: string; editor: DraftEditor }): ReactNode {
  const path = `/assignments/${id}/suite/draft/yaml`;
  const task = useDraftTask(editor);
  const [text, setText] = useState("");
  // What the box held when it last agreed with the draft.
  const [agreed, setAgreed] = useState<{ text: string; suite: Suite }>();
  const [proposal, setProposal] = useState<Proposal>();
  const [mistake, setMistake] = useState<{ text: string; message: string }>();
  const [outcome, setOutcome] = useState("");
  const edited = text !== "" && text !== agreed?.text;
  const isOvertaken = ({ suite }: DraftView): boolean => agreed !== undefined && !isSameJson(agreed.suite, suite);
  useUnsavedGuard(edited);

  function propose(yaml: Blob, text?: string): void {
    async function preview(): Promise<void> {
      try {
        setProposal({ ...(await callApi<ImportPreview>("POST", `${path}/preview`, yaml)), yaml, text });
      } catch (error) {
        if (text === undefined || !(error instanceof ApiError) || error.status !== 400) throw error;
        setMistake({ text, message: error.message });
      }
    }
    setOutcome("");
    task.run(preview, { refresh: false });
  }
  function send({ yaml, text, draft: { revision } }: Proposal): void {
    task.run(async () => {
      const request = callApi<DraftView>("PUT", `${path}?revision=${revision}`, yaml, WITH_CHECK);
      const draft = await editor.atRevision(revision, request);
      editor.load(draft);
      if (text !== undefined) setAgreed({ text, suite: draft.suite });
      setOutcome(
        `The draft now has ${plural(draft.suite.tests.length, "test")} worth ${plural(draft.maxScore, "point")}.`,
      );
    });
  }
  function fill(): void {
    if (edited && !window.confirm("Replace the YAML in the box?")) return;
    setOutcome("");
    task.run(async () => {
      const { suite, suiteYaml } = await editor.save();
      setText(suiteYaml);
      setAgreed({ text: suiteYaml, suite });
    });
  }

  return (
    <>
      <div>
        <div className="flex flex-wrap gap-2">
          <Downloads id={id} of="draft" />
        </div>
        <p className={`hint ${editor.unsaved ? "text-warn" : ""}`}>
          {editor.unsaved
            ? "Save first: downloads leave out unsaved changes."
            : "The folder is a zip for the command line. It has hidden tests and solutions, so keep it from students."}
        </p>
      </div>
      <SourceField
        label="suite.yaml"
        language="yaml"
        hint="An import replaces the draft's tests, languages, allowed primitives, given files and drivers. Comments are not kept."
        rows={12}
        value={text}
        error={mistake?.text === text ? mistake.message : undefined}
        onChange={({ target }) => setText(target.value)}
      />
      {text !== "" && isOvertaken(editor.draft) && (
        <p className="text-sm font-medium text-warn">The tests have been saved since the box was filled.</p>
      )}
      <Alert>{task.error}</Alert>
      <div className="flex flex-wrap items-center gap-2">
        <Button disabled={task.pending || text.trim() === ""} onClick={() => propose(new Blob([text]), text)}>
          Import this text
        </Button>
        <FileButton accept=".yaml,.yml,.txt" disabled={task.pending} onFiles={([file]) => propose(file)}>
          Import a file
        </FileButton>
        <Button disabled={task.pending} onClick={fill}>
          Fill in from the draft
        </Button>
        <span role="status" className="text-sm text-good">
          {task.succeeded && outcome}
        </span>
      </div>
      {proposal && (
        <ReplaceDialog
          title="Import this YAML?"
          draft={proposal.draft}
          replacement={{ ...proposal.draft, suite: proposal.suite, suiteYaml: proposal.suiteYaml }}
          unsaved={editor.unsaved}
          warning={proposal.text !== undefined && isOvertaken(proposal.draft) && OVERTAKEN}
          onConfirm={() => send(proposal)}
          onClose={() => setProposal(undefined)}
        />
      )}
    </>
  );
}
