import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { LOOPBACK } from "../../cli/serve/ports.ts";
import { afterFile } from "./scratch.ts";
import { freePort } from "./site.ts";

export interface Received {
  to: string[];
  /** Unfolded, and still encoded. */
  headers: string;
  body: string;
}

const PASSWORD = "p@ss/word";
const refusal = (responseCode: number, message: string) => Object.assign(new Error(message), { responseCode });

function parse(raw: string): Omit<Received, "to"> {
  const split = raw.indexOf("\r\n\r\n");
  const [headers, body] = [raw.slice(0, split).replace(/\r\n[ \t]/g, " "), raw.slice(split + 4)];
  if (/^Content-Transfer-Encoding: base64/m.test(headers))
    return { headers, body: Buffer.from(body, "base64").toString() };
  if (!/^Content-Transfer-Encoding: quoted-printable/m.test(headers)) return { headers, body };
  return {
    headers,
    body: decodeURIComponent(body.replaceAll("=\r\n", "").replaceAll("%", "%25").replaceAll("=", "%")),
  };
}

/** A real SMTP server on loopback, which demands a password. It can go down, and come up again on its port. */
export async function startMailServer() {
  const port = await freePort();
  let server: SMTPServer | undefined;
  const mail = {
    url: `smtp://site:${encodeURIComponent(PASSWORD)}@${LOOPBACK}:${port}`,
    received: [] as Received[],
    /** The code with which it refuses each of these recipients. */
    refused: new Map<string, number>(),
    /** Refuses each message after reading it, and quotes its link. */
    filtering: false,
    async up() {
      server = new SMTPServer({
        allowInsecureAuth: true,
        disabledCommands: ["STARTTLS"],
        disableReverseLookup: true,
        closeTimeout: 100,
        onAuth: ({ username, password }, _, done) =>
          password === PASSWORD ? done(null, { user: username }) : done(refusal(535, "Wrong password")),
        onRcptTo({ address }, _, done) {
          const code = mail.refused.get(address);
          done(code ? refusal(code, "The mailbox is unavailable") : null);
        },
        async onData(stream, { envelope }, done) {
          const message = { to: envelope.rcptTo.map(({ address }) => address), ...parse(await text(stream)) };
          if (mail.filtering) return done(refusal(554, `Suspect link ${linkIn(message)}`));
          mail.received.push(message);
          done();
        },
      });
      server.on("error", () => undefined);
      await new Promise<void>((ready) => server!.listen(port, LOOPBACK, ready));
    },
    async down() {
      await new Promise<void>((closed) => (server ? server.close(closed) : closed()));
      server = undefined;
    },
  };
  await mail.up();
  afterFile(mail.down);
  return mail;
}

export const linkIn = ({ body }: Received): string | undefined => /http\S+\/welcome#\S+/.exec(body)?.[0];
