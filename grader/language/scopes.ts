import ts from "typescript";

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
  /** A closure that uses it may be made before it has its value. */
  capturedEarly: boolean;
}

/** Where each name of one file is declared, and which closures use it. */
export interface Scopes {
  /** For identifiers, `this` and `super`. A name with no entry is a global. */
  bindingOf: Map<ts.Node, Binding>;
  declaredIn: Map<ts.Node, Map<string, Binding>>;
  capturesOf: Map<ts.Node, Binding[]>;
}

/** A closure copies a variable that cannot change, and shares any other through a box on the heap. */
export function isBoxed(binding: Binding): boolean {
  return binding.captured && (binding.assigned || binding.capturedEarly);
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
      capturedEarly: false,
    };
    declared.set(name, binding);
    return binding;
  }

  function declareName(scope: ts.Node, name: ts.BindingName, kind: BindingKind, declaration: ts.Node): void {
    if (ts.isIdentifier(name)) scopes.bindingOf.set(name, declare(scope, name.text, kind, declaration));
    else for (const part of name.elements) if (ts.isBindingElement(part)) declareName(scope, part.name, kind, declaration);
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
  if (!outermost) return;
  binding.captured = true;
  if (binding.kind === "this" || binding.kind === "callee") return;
  const hoisted = ts.isFunctionDeclaration(outermost) && binding.kind !== "parameter";
  const mayBeSkipped = binding.kind !== "parameter" && ts.isCaseBlock(blockOf(binding.declaration));
  if (hoisted || mayBeSkipped || binding.kind === "function" || outermost.pos < binding.declaration.end) {
    binding.capturedEarly = true;
  }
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
    ts.isTypeNode(node) && node.kind !== ts.SyntaxKind.NullKeyword ||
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
