import { createTransport } from "nodemailer-current";
import { plainLine } from "../input.ts";
import type { Settings } from "../settings.ts";

export type Smtp = NonNullable<Settings["smtp"]>;

export interface Fault {
  reason: string;
  /** `server`: no mail would get through. `later`: this one was put off. `never`: this one was refused for good. */
  scope: "server" | "later" | "never";
}

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];

/** Links are as good as passwords, so they leave the machine unencrypted only where the operator has said so. */
function connectionTo({ url }: Smtp): object {
  const { protocol, hostname, port, username, password, searchParams } = new URL(url);
  const secure = protocol === "smtps:";
  const isPlain = !secure && (LOOPBACK.includes(hostname) || searchParams.get("tls") === "off");
  return {
    host: hostname.replace(/^\[|\]$/g, ""),
    port: Number(port) || (secure ? 465 : 587),
    secure,
    requireTLS: !secure && !isPlain,
    ignoreTLS: isPlain,
    ...(username && { auth: { user: decodeURIComponent(username), pass: decodeURIComponent(password) } }),
  };
}

/** Null once the server has taken it. */
export async function deliver(smtp: Smtp, address: string, subject: string, text: string): Promise<Fault | null> {
  const transport = createTransport({
    ...connectionTo(smtp),
    dnsTimeout: 10_000,
    connectionTimeout: 10_000,
    greetingTimeout: 30_000,
    socketTimeout: 60_000,
  });
  try {
    await transport.sendMail({
      // As objects, since a string would be parsed as a list of addresses.
      from: { name: "Interleave", address: smtp.from },
      to: { name: "", address },
      subject: asSubject(subject),
      text,
      headers: { "Auto-Submitted": "auto-generated" },
    });
    return null;
  } catch (error) {
    return faultOf(error as SmtpError);
  } finally {
    transport.close();
  }
}

/** A mail reader would decode `=?utf-8?q?…?=` in a title. The invisible joiner keeps it as it was typed. */
function asSubject(text: string): string {
  return plainLine(text).replaceAll("=?", "=\u2060?");
}

interface SmtpError extends Error {
  command?: string;
  responseCode?: number;
}

function faultOf({ message, command, responseCode = 0 }: SmtpError): Fault {
  const reason = plainLine(message);
  // 421 closes the connection, and 530 asks for a sign-in or for TLS.
  const isAboutMail = (command === "RCPT TO" || command === "DATA") && ![0, 421, 530].includes(responseCode);
  if (!isAboutMail) return { reason, scope: "server" };
  return { reason, scope: responseCode >= 500 ? "never" : "later" };
}
