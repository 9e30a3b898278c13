import { pageOf, type Page } from "../support/paging.ts";
import type { OpenAssignment, SubmissionSummary } from "./open-assignment.ts";

const PAGE_SIZE = 25;

/** Its `submissions` are one page's. */
export interface PagedAssignment extends OpenAssignment {
  page: Page;
  /** Of those on other pages: the one that counts, and the one sent before it and before this page, to compare with. */
  offPage: SubmissionSummary[];
}

export function pageOfSubmissions<Whole extends OpenAssignment>(whole: Whole, number = 1): Whole & PagedAssignment {
  const { rows, page } = pageOf(whole.submissions, number, PAGE_SIZE);
  const counting = whole.submissions.findIndex(({ id }) => id === whole.counted?.submissionId);
  const wanted = [page.number * page.size, ...(counting < 0 ? [] : [counting, counting + 1])];
  const offPage = whole.submissions.filter((submission, index) => wanted.includes(index) && !rows.includes(submission));
  return { ...whole, submissions: rows, page, offPage };
}
