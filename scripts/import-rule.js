// The ESLint rule that says what may import what. Its options are the table of layers in eslint.config.js.
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";

/**
 * The rules for one top folder. Paths are from the project's root, and a folder's ends in a slash.
 * @typedef {object} Layer
 * @property {string[]} [imports] What it may import from outside itself.
 * @property {string[]} [types] What it may import only types from.
 * @property {string[]} [except] What it may not import, although `imports` covers it.
 * @property {string[]} [bannedPackages] Regular expressions.
 * @property {string[]} [order] Its folders and loose files, lowest first. Each may import only those before it.
 *   `*` stands for all the loose files that are not listed, which may import each other.
 */

/**
 * @param {string[]} paths
 * @param {string} path
 * @returns {boolean}
 */
function covers(paths, path) {
  return paths.some((listed) => (listed.endsWith("/") ? `${path}/`.startsWith(listed) : path === listed));
}

/**
 * Finds the folder or loose file, directly inside a top folder, that a path belongs to.
 * @param {string[]} order
 * @param {string} path
 * @returns {{ name: string, rank: number }} The rank is -1 if it is not listed.
 */
function placeOf(order, path) {
  const [top, entry, ...deeper] = path.split("/");
  const isFolder = deeper.length > 0 || order.includes(`${entry}/`);
  const name = isFolder ? `${entry}/` : entry;
  return { name: `${top}/${name}`, rank: order.indexOf(isFolder || order.includes(name) ? name : "*") };
}

/**
 * @param {Layer} layer
 * @param {string} file
 * @param {string} target
 * @param {boolean} isTypeOnly
 * @returns {string | undefined} Why `file` may not import `target`.
 */
function objectionTo({ imports = [], types = [], except = [], order }, file, target, isTypeOnly) {
  const top = `${file.split("/")[0]}/`;
  if (target.startsWith(top)) {
    if (!order) return undefined;
    const [from, to] = [placeOf(order, file), placeOf(order, target)];
    // A file that is not listed is reported once, and not for each import.
    if (from.rank === -1 || (to.rank !== -1 && to.rank <= from.rank)) return undefined;
    return `${from.name} may not import ${to.name}, which does not come before it in the order of ${top}.`;
  }
  if (covers(except, target)) return `${top} may not import ${target}.`;
  if (covers(imports, target)) return undefined;
  if (covers(types, target)) return isTypeOnly ? undefined : `${top} may use only \`import type\` on ${target}.`;
  return `${top} may not import ${target}. Outside itself, it may import ${[...imports, ...types].join(", ") || "nothing"}.`;
}

/** @type {import("eslint").Rule.RuleModule} */
export const importRule = {
  meta: { type: "problem", schema: [{ type: "object" }] },
  create(context) {
    /** @type {{ root: string, layers: Record<string, Layer> }} */
    const { root, layers } = context.options[0];
    const fromRoot = (/** @type {string} */ path) => relative(root, path).replaceAll(sep, "/");
    const file = fromRoot(context.filename);
    const [top] = file.split("/");
    const layer = layers[top];
    if (!layer) return {};

    /**
     * @param {any} source The node that names the module.
     * @param {boolean} isTypeOnly
     * @returns {void}
     */
    function check(source, isTypeOnly) {
      const isPlainTemplate = source.type === "TemplateLiteral" && source.expressions.length === 0;
      const specifier = isPlainTemplate ? source.quasis[0].value.cooked : source.value;
      let message;
      if (typeof specifier !== "string") message = "Name the module with a plain string, so that it can be checked.";
      else if (specifier.startsWith(".") || isAbsolute(specifier)) {
        message = objectionTo(layer, file, fromRoot(resolve(dirname(context.filename), specifier)), isTypeOnly);
      } else if (layer.bannedPackages?.some((pattern) => new RegExp(pattern).test(specifier))) {
        message = `${top}/ may not use the package ${specifier}.`;
      }
      if (message) context.report({ node: source, message });
    }

    return {
      Program(node) {
        const place = layer.order && placeOf(layer.order, file);
        if (place?.rank !== -1) return;
        context.report({ node, message: `Give ${place.name} a place in the order of ${top}/, in eslint.config.js.` });
      },
      // `import { type X }` still loads the module, so only `import type` counts as importing types.
      "ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration[source]": (/** @type {any} */ node) =>
        check(node.source, (node.importKind ?? node.exportKind) === "type"),
      ImportExpression: (node) => check(node.source, false),
      TSImportType: (/** @type {any} */ node) => check(node.source, true),
      "CallExpression[callee.name='require'] > Literal.arguments": (/** @type {any} */ node) => check(node, false),
    };
  },
};
