// The process that helps editors. It stays alive, so that the compiler is loaded once.
import { answer } from "../editor/answer.ts";
import { serveRequests } from "./serve-requests.ts";

await serveRequests(answer);
