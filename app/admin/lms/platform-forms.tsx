"use client";

import { useState, type ReactNode } from "react";
import type { RegistrationAddress } from "../../../server/lti/dynamic-registration.ts";
import type { PlatformView } from "../../../server/lti/platforms.ts";
import { EditForm } from "../../_components/edit-form.tsx";
import { InputField, TextAreaField } from "../../_components/field.tsx";
import { LocalTime } from "../../_components/local-time.tsx";
import { OneTimeSecret } from "../../_components/one-time-secret.tsx";
import { TaskForm } from "../../_components/task-form.tsx";
import { callApi } from "../../_lib/call-api.ts";
import { takeFocus } from "../../_lib/take-focus.ts";

export function RegistrationForm(): ReactNode {
  const [made, setMade] = useState<RegistrationAddress>();
  if (made) {
    return (
      <div className="p-4">
        <OneTimeSecret label="Registration address" value={made.url}>
          Give it only to the LMS’s administrator. It registers one LMS, until <LocalTime iso={made.expiresAt} />, and
          is not shown again.
        </OneTimeSecret>
      </div>
    );
  }
  async function issue(values: FormData): Promise<void> {
    setMade(await callApi<RegistrationAddress>("POST", "/admin/lms/registrations", Object.fromEntries(values)));
  }
  return (
    <TaskForm onSubmit={issue} button="Make the address">
      <NameField />
      <InputField
        label="The LMS's address"
        name="address"
        type="url"
        required
        hint="Where people use it, such as https://example.instructure.com."
      />
    </TaskForm>
  );
}

export function NewPlatformForm(): ReactNode {
  const [made, setMade] = useState<PlatformView>();
  if (made) {
    return (
      <p role="status" tabIndex={-1} ref={takeFocus} className="p-4 text-sm outline-none wrap-anywhere">
        {made.name} is registered. An instructor can now open Interleave from a course there, and link it.
      </p>
    );
  }
  async function register(values: FormData): Promise<void> {
    setMade(await callApi<PlatformView>("POST", "/admin/lms/platforms", Object.fromEntries(values)));
  }
  return (
    <TaskForm onSubmit={register} button="Register">
      <PlatformFields />
    </TaskForm>
  );
}

export function EditPlatformForm({ platform }: { platform: PlatformView }): ReactNode {
  const path = `/admin/lms/platforms/${platform.id}`;
  return (
    <EditForm saved={platform} save={(edit) => callApi("PATCH", path, edit)} button="Save" done="Saved.">
      <PlatformFields />
    </EditForm>
  );
}

function NameField(): ReactNode {
  return (
    <InputField label="Name" name="name" required autoComplete="off" hint="What people call it, such as Canvas." />
  );
}

function PlatformFields(): ReactNode {
  return (
    <>
      <NameField />
      <InputField label="Issuer" name="issuer" type="url" required hint="Moodle calls it the platform ID." />
      <InputField label="Client ID" name="clientId" required autoComplete="off" />
      <TextAreaField label="Deployment IDs" name="deploymentIds" rows={2} hint="One on each line." />
      <InputField label="Authorization address" name="authorizationUrl" type="url" required />
      <InputField label="Token address" name="tokenUrl" type="url" required />
      <InputField label="Keys address" name="keysUrl" type="url" required />
      <TextAreaField
        label="Other origins"
        name="otherOrigins"
        rows={2}
        hint="Where its pages and services are, if not at the addresses above. One on each line, such as https://example.instructure.com."
      />
      <InputField label="Token audience" name="tokenAudience" hint="Leave it empty unless the LMS names one." />
    </>
  );
}
