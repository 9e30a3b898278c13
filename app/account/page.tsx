import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readOwnAccount } from "../../server/accounts/own-account.ts";
import { listTokens, type TokenView } from "../../server/accounts/tokens.ts";
import { ApiButton } from "../_components/api-button.tsx";
import { Card, Empty } from "../_components/card.tsx";
import { LocalTime } from "../_components/local-time.tsx";
import { NameForm } from "../_components/name-form.tsx";
import { PageHeading } from "../_components/page-heading.tsx";
import { loadPage } from "../_lib/session.ts";
import { PasswordForm } from "./password-form.tsx";
import { TokenForm } from "./token-form.tsx";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const [account, tokens] = await loadPage((actor) => Promise.all([readOwnAccount(actor), listTokens(actor)]));
  return (
    <div className="mx-auto max-w-2xl space-y-5">
      <PageHeading back={{ href: "/", label: "Your courses" }} title="Your account">
        <p className="text-sm text-muted wrap-anywhere">
          {account.name} · {account.email}
        </p>
      </PageHeading>
      <Card title="Your name">
        <NameForm path="/me" name={account.name} />
      </Card>
      <Card title="Password">
        {account.hasPassword ? (
          <PasswordForm email={account.email} />
        ) : (
          <Empty>You sign in through your institution, and have no password here.</Empty>
        )}
      </Card>
      <Card title="API tokens">
        {tokens.length === 0 && <Empty>You have no tokens.</Empty>}
        <ul className="divide-y divide-line">
          {tokens.map((token) => (
            <Token key={token.id} token={token} />
          ))}
        </ul>
        <TokenForm liveIds={tokens.map(({ id }) => id)} />
      </Card>
    </div>
  );
}

function Token({ token: { id, name, createdAt, lastUsedAt } }: { token: TokenView }): ReactNode {
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-4 py-3 text-sm">
      <div className="min-w-0 flex-1">
        <p className="font-medium wrap-anywhere">{name}</p>
        <p className="text-xs text-muted">
          Made <LocalTime iso={createdAt} /> ·{" "}
          {lastUsedAt ? (
            <>
              Last used <LocalTime iso={lastUsedAt} />
            </>
          ) : (
            "Never used"
          )}
        </p>
      </div>
      <ApiButton
        method="DELETE"
        path={`/me/tokens/${id}`}
        label={`Revoke ${name}`}
        confirm={`Revoke "${name}"? Whatever uses it stops working.`}
        className="button button-danger"
      >
        Revoke
      </ApiButton>
    </li>
  );
}
