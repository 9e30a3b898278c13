"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { EditForm } from "../../_components/edit-form.tsx";
import { CheckField, InputField } from "../../_components/field.tsx";
import { ModalButton } from "../../_components/modal.tsx";
import { TaskButton } from "../../_components/task-button.tsx";
import { callApi } from "../../_lib/call-api.ts";

interface Props {
  id: string;
  title: string;
  shared: boolean;
  /** The page to go to once it is deleted. */
  scratch: string;
}

export function ManageProgram({ id, title, shared, scratch }: Props): ReactNode {
  const router = useRouter();
  const path = `/programs/${id}`;
  return (
    <>
      <ModalButton text="Title and sharing" title="Title and sharing">
        <EditForm saved={{ title, shared }} save={(edit) => callApi("PATCH", path, edit)} button="Save" done="Saved.">
          <InputField label="Title" name="title" required maxLength={200} autoComplete="off" />
          <CheckField label="Share it with the course" name="shared" hint="Otherwise only staff see it." />
        </EditForm>
      </ModalButton>
      <TaskButton
        className="button button-danger"
        confirm={`Delete “${title}”? This cannot be undone.`}
        work={() => callApi("DELETE", path).then(() => router.replace(scratch))}
        refresh={false}
      >
        Delete
      </TaskButton>
    </>
  );
}
