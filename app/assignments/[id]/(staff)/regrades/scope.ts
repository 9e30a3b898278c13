import type { RegradeProgress } from "../../../../../server/regrades/progress.ts";
import { plural } from "../../../../_lib/plural.ts";

export function describeScope({ submissions, people, person }: RegradeProgress): string {
  return `${plural(submissions, "submission")} by ${person ?? plural(people, "person", "people")}`;
}
