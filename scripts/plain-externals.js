import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Turbopack loads each package that it does not bundle by a name such as `pg-587764f78a6c7a9c`, through a link in
 * `.next/node_modules`. npm packs no links, so this has the built site ask for `pg`, which Node finds wherever it is.
 * @param {string} site The `.next` folder.
 * @returns {void}
 */
export function nameExternalsPlainly(site) {
  const links = join(site, "node_modules");
  if (!existsSync(links)) return;
  const aliases = readdirSync(links).flatMap((name) =>
    name.startsWith("@") ? readdirSync(join(links, name)).map((inner) => `${name}/${inner}`) : [name],
  );
  const server = join(site, "server");
  for (const file of readdirSync(server, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".js")) continue;
    const built = readFileSync(join(server, file), "utf8");
    const plain = aliases.reduce((text, alias) => text.replaceAll(alias, alias.replace(/-[0-9a-f]{16}$/, "")), built);
    if (plain !== built) writeFileSync(join(server, file), plain);
  }
  rmSync(links, { recursive: true });
}
