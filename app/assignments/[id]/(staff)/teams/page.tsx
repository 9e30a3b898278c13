import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listTeams } from "../../../../../server/teams/list-teams.ts";
import { Card, Empty } from "../../../../_components/card.tsx";
import { AddressPager } from "../../../../_components/pager.tsx";
import { SearchForm } from "../../../../_components/search-form.tsx";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { RulesForm } from "./rules-form.tsx";
import { StudentRow, TeamRow } from "./rows.tsx";
import { CopyTeams, ImportTeams } from "./take-teams.tsx";

export const metadata: Metadata = { title: "Teams" };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

export default async function TeamsPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = await Promise.all([params, searchParams]);
  const [q, page, withoutTeamPage] = [query.q, query.page, query.withoutTeamPage].map(textOf);
  const { teamMode, teamSize, teams, withoutTeam, sources } = await loadPage((actor) =>
    listTeams(actor, id, { q, page, withoutTeamPage }),
  );
  const path = `/assignments/${id}/teams`;
  const hasTeams = teamMode !== "none";
  return (
    <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[2fr_3fr]">
      <div className="min-w-0 space-y-5">
        <Card title="Rules">
          <RulesForm path={path} rules={{ teamMode, teamSize }} />
        </Card>
        {hasTeams && <ImportTeams path={path} />}
        {hasTeams && sources.length > 0 && <CopyTeams path={path} sources={sources} />}
      </div>
      {hasTeams && (
        <div className="min-w-0 space-y-5">
          <Card
            title={`Teams (${teams.page.total})`}
            actions={<SearchForm path={path} label="Team or student" value={q} />}
          >
            <AddressPager of="teams" page={teams.page} />
            {teams.rows.length === 0 && <Empty>{q ? "No team matches." : "There are no teams yet."}</Empty>}
            <div className="divide-y divide-line text-sm">
              {teams.rows.map((team) => (
                <TeamRow key={team.id} path={path} team={team} />
              ))}
            </div>
          </Card>
          <Card title={`Without a team (${withoutTeam.page.total})`}>
            <AddressPager of="students without a team" parameter="withoutTeamPage" page={withoutTeam.page} />
            {withoutTeam.rows.length === 0 ? (
              <Empty>{q ? "No student without a team matches." : "No student is without a team."}</Empty>
            ) : (
              <ul className="space-y-2 p-4 text-sm">
                {withoutTeam.rows.map((student) => (
                  <StudentRow key={student.id} path={path} student={student} team={null} />
                ))}
              </ul>
            )}
          </Card>
        </div>
      )}
    </div>
  );
}
