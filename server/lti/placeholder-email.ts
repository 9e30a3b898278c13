import { hashSecret } from "../accounts/secrets.ts";

/** For the account of someone whose platform gives no email. No mail can reach `.invalid`. */
export function placeholderEmail(platformId: string, subject: string): string {
  return `${hashSecret(`${platformId} ${subject}`).slice(0, 16)}@lms.invalid`;
}
