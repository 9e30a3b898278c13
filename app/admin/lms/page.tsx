import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listPlatforms, type PlatformView } from "../../../server/lti/platforms.ts";
import { ApiButton } from "../../_components/api-button.tsx";
import { Card, Empty } from "../../_components/card.tsx";
import { ModalButton } from "../../_components/modal.tsx";
import { loadPage } from "../../_lib/session.ts";
import { EditPlatformForm, NewPlatformForm, RegistrationForm } from "./platform-forms.tsx";

export const metadata: Metadata = { title: "LMS" };

export default async function AdminLmsPage(): Promise<ReactNode> {
  const { platforms, addresses } = await loadPage(listPlatforms);
  const actions = (
    <>
      <ModalButton text="Register by hand" title="Register an LMS by hand">
        <NewPlatformForm />
      </ModalButton>
      <ModalButton text="Make a registration address" title="Dynamic registration" className="button button-primary">
        <RegistrationForm />
      </ModalButton>
    </>
  );
  return (
    <div className="space-y-6">
      <Card title="Learning management systems" actions={actions}>
        {platforms.length === 0 && (
          <Empty>None is registered. Make a registration address, and give it to your LMS’s administrator.</Empty>
        )}
        <ul className="divide-y divide-line">
          {platforms.map((platform) => (
            <Platform key={platform.id} platform={platform} />
          ))}
        </ul>
      </Card>
      <Card title="What an LMS asks for, when you register by hand">
        <dl className="grid gap-x-6 gap-y-1 p-4 text-sm sm:grid-cols-[auto_1fr]">
          {[
            ["Login initiation", addresses.login],
            ["Target and redirect", addresses.launch],
            ["Target for Deep Linking", addresses.deepLinking],
            ["Public keys", addresses.keys],
          ].map(([label, address]) => (
            <div key={label} className="contents">
              <dt className="text-muted">{label}</dt>
              <dd className="font-mono select-all wrap-anywhere">{address}</dd>
            </div>
          ))}
        </dl>
      </Card>
    </div>
  );
}

function Platform({ platform }: { platform: PlatformView }): ReactNode {
  const { id, name, issuer, clientId, deploymentIds, enabled } = platform;
  const verb = enabled ? "Disable" : "Enable";
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-4 py-3 text-sm">
      <div className="min-w-0 flex-1 basis-60 wrap-anywhere">
        <p className="flex flex-wrap items-center gap-x-2 font-medium">
          {name}
          {!enabled && <span className="badge">Disabled</span>}
        </p>
        <p className="text-muted">
          {issuer} · client ID {clientId}
        </p>
        {!deploymentIds && <p className="text-warn">Launches are refused until you add a deployment ID.</p>}
      </div>
      <div className="flex flex-wrap gap-2">
        <ModalButton text="Edit" label={`Edit ${name}`} title={name}>
          <EditPlatformForm platform={platform} />
        </ModalButton>
        <ApiButton
          method="PATCH"
          path={`/admin/lms/platforms/${id}`}
          body={{ enabled: !enabled }}
          label={`${verb} ${name}`}
          confirm={enabled ? `Disable ${name}? Launches, roster syncs and grades stop until you enable it.` : undefined}
          className={enabled ? "button button-danger" : "button"}
        >
          {verb}
        </ApiButton>
      </div>
    </li>
  );
}
