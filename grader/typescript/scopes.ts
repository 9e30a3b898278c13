import ts from "#typescript";

export type BindingKind = "var" | "let" | "const" | "parameter" | "function" | "class" | "import" | "this" | "callee";

export interface Binding {
  name: string;
  kind: BindingKind;
  declaration: ts.Node;
  /** The function whose frame holds it. */
  owner: ts.Node;
  isTopLevel: boolean;
  assigned: boolean;
  captured: boolean;
  /** It may be used, or captured by a closure, before it has its value. */
  usedEarly: boolean;
}

/** The name of a default export that has none of its own. No variable can be called that. */
export const DEFAULT_EXPORT = "default";

/** Where each name of one file is declared, and which closures use it. */
export interface Scopes {
  /** For identifiers, `this` and `super`. A name with no entry is a global. */
  bindingOf: Map<ts.Node, Binding>;
  declaredIn: Map<ts.Node, Map<string, Binding>>;
  capturesOf: Map<ts.Node, Binding[]>;
}

/**
 * A closure copies a variable that cannot change, and shares any other through a box on the heap.
 * A box also knows whether it has been filled, so using a variable too early throws as it does in JavaScript.
 */
export function isBoxed(binding: Binding): boolean {
  return binding.usedEarly || (binding.captured && binding.assigned);
}

export function resolveScopes(file: ts.SourceFile): Scopes {
  const scopes: Scopes = { bindingOf: new Map(), declaredIn: new Map(), capturesOf: new Map() };
  const uses: ts.Node[] = [];

  function declare(scope: ts.Node, name: string, kind: BindingKind, declaration: ts.Node): Binding {
    const declared = scopes.declaredIn.get(scope) ?? new Map<string, Binding>();
    scopes.declaredIn.set(scope, declared);
    const earlier = declared.get(name);
    if (earlier !== undefined && earlier.kind !== "callee") {
      earlier.assigned = true;
      return earlier;
    }
    const binding: Binding = {
      name,
      kind,
      declaration,
      owner: isFrame(scope) ? scope : frameOf(scope),
      isTopLevel: scope === file,
      assigned: kind === "var",
      captured: false,
      usedEarly: false,
    };
    declared.set(name, binding);
    return binding;
  }

  function declareName(scope: ts.Node, name: ts.BindingName, kind: BindingKind, declaration: ts.Node): void {
    if (ts.isIdentifier(name)) scopes.bindingOf.set(name, declare(scope, name.text, kind, declaration));
    else
      for (const part of name.elements) if (ts.isBindingElement(part)) declareName(scope, part.name, kind, declaration);
  }

  function visit(node: ts.Node): void {
    if (isTypeOnly(node)) return;
    if (ts.isVariableDeclaration(node)) {
      const kind = variableKind(node);
      declareName(kind === "var" ? frameOf(node) : blockOf(node), node.name, kind, node);
    } else if (ts.isParameter(node)) declareName(node.parent, node.name, "parameter", node);
    else if (ts.isFunctionDeclaration(node) && node.name) declareName(blockOf(node), node.name, "function", node);
    else if (ts.isFunctionExpression(node) && node.name) declareName(node, node.name, "callee", node.name);
    else if (ts.isClassDeclaration(node) && node.name) declareName(blockOf(node), node.name, "class", node);
    else if (ts.isFunctionDeclaration(node)) declare(blockOf(node), DEFAULT_EXPORT, "function", node);
    else if (ts.isClassDeclaration(node)) declare(blockOf(node), DEFAULT_EXPORT, "class", node);
    else if (ts.isExportAssignment(node)) declare(file, DEFAULT_EXPORT, "const", node);
    else if (ts.isImportClause(node) && node.name) declareName(file, node.name, "import", node);
    else if (ts.isEnumDeclaration(node)) declareName(blockOf(node), node.name, "const", node);
    else if (ts.isImportSpecifier(node) || ts.isNamespaceImport(node)) declareName(file, node.name, "import", node);
    else if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword) uses.push(node);
    else if (ts.isIdentifier(node) && isUse(node)) uses.push(node);
    ts.forEachChild(node, visit);
  }

  function lookUp(use: ts.Node): Binding | undefined {
    if (!ts.isIdentifier(use)) {
      let frame = frameOf(use);
      while (ts.isArrowFunction(frame)) frame = frameOf(frame);
      if (frame === file) return undefined;
      return scopes.declaredIn.get(frame)?.get("this") ?? declare(frame, "this", "this", frame);
    }
    for (let scope: ts.Node | undefined = use.parent; scope; scope = scope.parent) {
      if (ts.isEnumDeclaration(scope) && scope.members.some((member) => member.name.getText() === use.text)) {
        return scopes.bindingOf.get(scope.name);
      }
      const binding = scopes.declaredIn.get(scope)?.get(use.text);
      if (binding) return binding;
    }
    return undefined;
  }

  visit(file);
  for (const use of uses) {
    const binding = lookUp(use);
    if (!binding) continue;
    scopes.bindingOf.set(use, binding);
    if (isAssignmentTarget(use)) binding.assigned = true;
    if (!binding.isTopLevel) capture(scopes, binding, use);
  }
  return scopes;
}

function capture(scopes: Scopes, binding: Binding, use: ts.Node): void {
  let outermost: ts.Node | undefined;
  for (let frame = frameOf(use); frame !== binding.owner && !ts.isSourceFile(frame); frame = frameOf(frame)) {
    const captures = scopes.capturesOf.get(frame) ?? [];
    if (!captures.includes(binding)) scopes.capturesOf.set(frame, [...captures, binding]);
    outermost = frame;
  }
  if (outermost) binding.captured = true;
  if (mayComeFirst(outermost ?? use, binding)) binding.usedEarly = true;
}

/** Whether a use, or the closure that holds it, may be evaluated before the variable has its value. */
function mayComeFirst(user: ts.Node, { kind, declaration }: Binding): boolean {
  if (kind === "callee" || kind === "var") return false;
  if (kind === "function") return isFrame(user);
  const isHoisted = ts.isFunctionDeclaration(user) && kind !== "parameter";
  if (kind === "this") {
    const call = superCallOf(declaration);
    return call !== undefined && user !== call.expression && (isHoisted || user.pos < call.end);
  }
  if (ts.isEnumDeclaration(declaration) && !isHoisted && user.pos > declaration.pos && user.end < declaration.end)
    return false;
  const holder = ts.isVariableDeclarationList(declaration.parent) ? declaration.parent.parent : declaration;
  const clause = holder.parent;
  const mayBeSkipped = ts.isCaseOrDefaultClause(clause) && user.pos >= clause.end;
  const isInSubject = (ts.isForOfStatement(holder) || ts.isForInStatement(holder)) && user.end <= holder.expression.end;
  return isHoisted || mayBeSkipped || isInSubject || user.pos < declaration.end;
}

/** A constructor's call of its parent's, which must be one of the statements of its body. */
export function superCallOf(node: ts.Node): ts.CallExpression | undefined {
  const statements = ts.isConstructorDeclaration(node) ? (node.body?.statements ?? []) : [];
  return statements
    .map((statement) => ts.isExpressionStatement(statement) && unwrap(statement.expression))
    .find(
      (call): call is ts.CallExpression =>
        call && ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword,
    );
}

/** Field initialisers and static blocks run as functions of their own. */
function isFrame(node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) ||
    ts.isSourceFile(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isClassStaticBlockDeclaration(node)
  );
}

/** The function in which a node is evaluated. A computed member name belongs to the code around the member. */
export function frameOf(node: ts.Node): ts.Node {
  if (ts.isComputedPropertyName(node) && isFrame(node.parent)) return frameOf(node.parent);
  return isFrame(node.parent) ? node.parent : frameOf(node.parent);
}

function blockOf(node: ts.Node): ts.Node {
  const { parent } = node;
  const opensScope =
    ts.isBlock(parent) || ts.isCaseBlock(parent) || ts.isCatchClause(parent) || ts.isIterationStatement(parent, false);
  return opensScope || isFrame(parent) ? parent : blockOf(parent);
}

function variableKind(node: ts.VariableDeclaration): BindingKind {
  if (ts.isCatchClause(node.parent) || node.parent.flags & ts.NodeFlags.Let) return "let";
  return node.parent.flags & ts.NodeFlags.Const ? "const" : "var";
}

/** Whether the node vanishes when types are erased. */
export function isTypeOnly(node: ts.Node): boolean {
  if (ts.isExpressionWithTypeArguments(node)) return false;
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isParameter(node)) return ts.isIdentifier(node.name) && node.name.text === "this";
  if (ts.isFunctionLike(node)) return (node as ts.FunctionLikeDeclaration).body === undefined;
  return (
    (ts.isTypeNode(node) && node.kind !== ts.SyntaxKind.NullKeyword) ||
    ts.isTypeParameterDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}

function isUse(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) return (parent.propertyName ?? parent.name) === node;
  return parent.name !== node && parent.propertyName !== node && parent.label !== node;
}

export function isWrapper(node: ts.Node): node is ts.Expression & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

/** The expression inside any brackets and casts. */
export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

export function isAssignmentOperator(kind: ts.SyntaxKind): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

function isAssignmentTarget(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignmentOperator(parent.operatorToken.kind);
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node && isAssignmentTarget(parent.parent);
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node && isAssignmentTarget(parent.parent);
  if (ts.isSpreadAssignment(parent)) return isAssignmentTarget(parent.parent);
  const passesOn = isWrapper(parent) || ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent);
  return passesOn && isAssignmentTarget(parent);
}
