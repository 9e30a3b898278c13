import type { Metadata } from "next";
import type { ReactNode } from "react";
import { findAccounts, type AccountView } from "../../../server/accounts/find-accounts.ts";
import { sendsMail } from "../../../server/mail/outbox.ts";
import { ApiButton } from "../../_components/api-button.tsx";
import { Card, Empty } from "../../_components/card.tsx";
import { LinkIssuer } from "../../_components/link-issuer.tsx";
import { MailInvitations } from "../../_components/mail-invitations.tsx";
import { ModalButton } from "../../_components/modal.tsx";
import { NameForm } from "../../_components/name-form.tsx";
import { SearchForm } from "../../_components/search-form.tsx";
import { ROLE_NAMES } from "../../_lib/role-names.ts";
import { textOf, type SearchParams } from "../../_lib/search-params.ts";
import { loadPage } from "../../_lib/session.ts";

export const metadata: Metadata = { title: "Accounts" };

export default async function AccountsPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactNode> {
  const q = textOf((await searchParams).q) ?? "";
  const { accounts, total, ownId } = await loadPage(async (actor) => ({
    ...(await findAccounts(actor, q)),
    ownId: actor.id,
  }));
  return (
    <Card title="Accounts" actions={<SearchForm path="/admin/accounts" label="Name or email" value={q} />}>
      {total === 0 && <Empty>No account matches. An account is made when a person is added to a course.</Empty>}
      <ul className="divide-y divide-line">
        {accounts.map((account) => (
          <Account key={account.id} account={account} isOwn={account.id === ownId} />
        ))}
      </ul>
      {total > accounts.length && (
        <p className="border-t border-line p-4 text-sm text-muted">
          These are the first {accounts.length} of {total.toLocaleString("en")}. Search to find the others.
        </p>
      )}
    </Card>
  );
}

function Account({ account, isOwn }: { account: AccountView; isOwn: boolean }): ReactNode {
  const { id, name, email, isAdmin, activated, courses } = account;
  return (
    <li className="flex items-center justify-between gap-4 px-4 py-3 text-sm">
      <div className="min-w-0 wrap-anywhere">
        <p className="flex flex-wrap items-center gap-x-2 font-medium">
          {name}
          {isAdmin && <span className="badge">Administrator</span>}
          {!activated && <span className="badge text-warn">Never signed in</span>}
        </p>
        <p className="text-muted">{email}</p>
        <p className="text-xs text-muted">
          {courses.map(({ title, role }) => `${ROLE_NAMES[role]} in ${title}`).join(" · ")}
        </p>
      </div>
      <ModalButton text="Manage" label={`Manage ${email}`} title={`${name} (${email})`} className="button shrink-0">
        <div className="divide-y divide-line *:p-4">
          <NameForm path={`/admin/accounts/${id}`} name={name} />
          {!activated && sendsMail() && (
            <MailInvitations
              path={`/admin/accounts/${id}/invitation`}
              button="Mail an invitation"
              className="space-y-2"
            />
          )}
          {!isOwn && (
            <div>
              <LinkIssuer path={`/admin/accounts/${id}/link`} email={email} activated={activated} />
            </div>
          )}
          <div className="space-y-2">
            <ApiButton
              method="PATCH"
              path={`/admin/accounts/${id}`}
              body={{ isAdmin: !isAdmin }}
              confirm={isAdmin ? `Remove ${email} as an administrator?` : `Make ${email} an administrator?`}
              className={isAdmin ? "button button-danger" : "button"}
            >
              {isAdmin ? "Remove as administrator" : "Make administrator"}
            </ApiButton>
            <span className="hint">An administrator creates courses and can issue a link for any account.</span>
          </div>
        </div>
      </ModalButton>
    </li>
  );
}
