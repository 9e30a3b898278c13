import type { ReactNode } from "react";
import { Button } from "../../../../_components/button.tsx";
import { FoldedCard } from "./folded-card.tsx";
import { errorsIn, newKey } from "./form-model.ts";
import { namesOf, StaffFiles } from "./staff-files.tsx";
import type { DraftEditor } from "./use-draft.ts";

export function GivenFilesCard({ id, editor }: { id: string; editor: DraftEditor }): ReactNode {
  const { form, change } = editor;
  const errors = errorsIn(editor.errors, "files");
  return (
    <FoldedCard title="Given files" summary={namesOf(form.files)} faulty={Object.keys(errors).length > 0}>
      <p className="text-sm text-muted">
        Students can read these files, and cannot change them. Each is compiled with the submissions in its language,
        and may use primitives that they may not. An upload replaces the file of its name.
      </p>
      <StaffFiles id={id} noun="given file" files={form.files} errors={errors} onChange={(files) => change({ files })}>
        <Button onClick={() => change({ files: [...form.files, { key: newKey(), name: "", text: "" }] })}>
          Add a file
        </Button>
      </StaffFiles>
    </FoldedCard>
  );
}
