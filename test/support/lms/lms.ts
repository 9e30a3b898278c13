// An LTI 1.3 platform for the tests, with Canvas's or Moodle's habits. It shares no code with the product.
import { json, Rejection, serve, type Call, type Reply } from "./http.ts";
import { newKey, publicJwk } from "./jwt.ts";
import { Launches } from "./launches.ts";
import { Model, type Manner, type Tool } from "./model.ts";
import { Registration } from "./registration.ts";
import { Services } from "./services.ts";

export type Lms = Awaited<ReturnType<typeof startLms>>;

/** `lose-answer` does what was asked, and then cuts the connection. */
type Trouble = "refuse" | "throttle" | "hang" | "reset" | "lose-answer" | "expire-tokens" | Reply;

const TROUBLES = {
  refuse: { status: 503, body: "Down for maintenance" },
  throttle: { status: 403, headers: { "X-Rate-Limit-Remaining": "0.0" }, body: "403 Forbidden (Rate Limit Exceeded)" },
};

export async function startLms(manner: Manner = "canvas") {
  const model = new Model(manner);
  const [registration, launches, services] = [new Registration(model), new Launches(model), new Services(model)];
  const endpoints = {
    configuration: [/^GET \/\.well-known\/openid-configuration$/, () => registration.configuration()],
    registrationPage: [/^GET \/register$/, (call) => registration.framePage(call)],
    registration: [/^POST \/registrations$/, (call) => registration.register(call)],
    keys: [/^GET \/keys$/, () => json({ keys: model.keys.map(publicJwk) })],
    launchPage: [/^GET \/launch$/, (call) => launches.launchPage(call)],
    authorize: [/^(GET|POST) \/authorize$/, (call) => launches.authorize(call)],
    deepLinks: [/^POST \/deep-links$/, (call) => launches.takeDeepLinks(call)],
    token: [/^POST \/token$/, (call) => services.token(call)],
    members: [/^GET \/courses\/[^/]+\/members$/, (call) => services.members(call)],
    lineItems: [/^(GET|POST) \/courses\/[^/]+\/line_items$/, (call) => services.lineItems(call)],
    lineItem: [/^(GET|PUT) \/courses\/[^/]+\/line_items\/\d+$/, (call) => services.lineItem(call)],
    scores: [/^POST \/courses\/[^/]+\/line_items\/\d+\/scores$/, (call) => services.score(call)],
  } satisfies Record<string, [RegExp, (call: Call) => Reply | Promise<Reply>]>;
  type Endpoint = keyof typeof endpoints;

  const troubles = new Map<Endpoint, { trouble: Trouble; after: number; times: number }>();
  const requests: Endpoint[] = [];
  const rejections: string[] = [];

  function troubleAt(endpoint: Endpoint): Trouble | undefined {
    const planned = troubles.get(endpoint);
    return planned && planned.after-- <= 0 && planned.times-- > 0 ? planned.trouble : undefined;
  }

  async function answer(call: Call): Promise<Reply | "reset"> {
    const line = `${call.method} ${call.url.pathname}`;
    const endpoint = (Object.keys(endpoints) as Endpoint[]).find((name) => endpoints[name][0].test(line));
    try {
      if (!endpoint) throw new Rejection(404, `There is no ${line}`);
      requests.push(endpoint);
      const trouble = troubleAt(endpoint);
      if (trouble === "hang") return new Promise(() => undefined);
      if (trouble === "refuse" || trouble === "throttle") return TROUBLES[trouble];
      if (trouble === "reset" || typeof trouble === "object") return trouble;
      if (trouble === "expire-tokens") services.expireTokens();
      const reply = await endpoints[endpoint][1](call);
      return trouble === "lose-answer" ? "reset" : reply;
    } catch (error) {
      const [status, message] = [error instanceof Rejection ? error.status : 400, (error as Error).message];
      rejections.push(`${status} ${message}`);
      return { ...json(endpoint === "token" ? { error: message } : { errors: { message } }), status };
    }
  }

  const url = (model.url = await serve(answer));
  return {
    url,
    model,
    registration,
    launches,
    services,
    /** The endpoint of each request so far. */
    requests,
    /** Each rule that the tool has broken, with the status that it got. */
    rejections,
    /** What an administrator copies to the tool, to register by hand. */
    details: {
      issuer: url,
      clientId: model.clientId,
      deploymentId: model.deploymentId,
      authorizationUrl: `${url}/authorize`,
      tokenUrl: `${url}/token`,
      jwksUrl: `${url}/keys`,
    },
    registerByHand: (tool: Tool) => void (model.tool = tool),
    /** A page that opens the tool's address for dynamic registration, in a frame with the title "Tool". */
    registrationPageUrl: (toolUrl: string) => `${url}/register?${new URLSearchParams({ url: toolUrl })}`,
    /** After two of these, the key that signs is one that was not published before the first. */
    rotateKeys: () => void (model.keys = [...model.keys.slice(1), newKey()]),
    /** Lets `after` requests to the endpoint through, and troubles the next `times`. */
    trouble(endpoint: Endpoint, trouble: Trouble, { after = 0, times = Infinity } = {}) {
      troubles.set(endpoint, { trouble, after, times });
    },
    recover() {
      troubles.clear();
      services.nextPageOrigin = undefined;
    },
    /** Points links to the next page at a second server. Returns the requests that it gets, which should be none. */
    async linkPagesElsewhere(): Promise<Call[]> {
      const calls: Call[] = [];
      services.nextPageOrigin = await serve(async (call) => (calls.push(call), json({ members: [] })));
      return calls;
    },
  };
}
