import type ts from "typescript";
import { memoize } from "./memo.ts";

export type Node = ts.Node;
export type Expression = ts.Expression;
export type SourceFile = ts.SourceFile;
export type Call = ts.CallExpression;

/** The kinds of syntax that the analyzer reads. Both compilers build these alike, but number them differently. */
export interface Nodes {
  ArrayLiteralExpression: ts.ArrayLiteralExpression;
  ArrowFunction: ts.ArrowFunction;
  AsExpression: ts.AsExpression;
  AwaitExpression: ts.AwaitExpression;
  BigIntLiteral: ts.BigIntLiteral;
  BinaryExpression: ts.BinaryExpression;
  BindingElement: ts.BindingElement;
  Block: ts.Block;
  BreakStatement: ts.BreakStatement;
  CallExpression: ts.CallExpression;
  CaseBlock: ts.CaseBlock;
  CaseClause: ts.CaseClause;
  CatchClause: ts.CatchClause;
  ClassDeclaration: ts.ClassDeclaration;
  ClassExpression: ts.ClassExpression;
  ClassStaticBlockDeclaration: ts.ClassStaticBlockDeclaration;
  ComputedPropertyName: ts.ComputedPropertyName;
  ConditionalExpression: ts.ConditionalExpression;
  Constructor: ts.ConstructorDeclaration;
  ContinueStatement: ts.ContinueStatement;
  DefaultClause: ts.DefaultClause;
  DeleteExpression: ts.DeleteExpression;
  DoStatement: ts.DoStatement;
  ElementAccessExpression: ts.ElementAccessExpression;
  EnumDeclaration: ts.EnumDeclaration;
  EnumMember: ts.EnumMember;
  ExportAssignment: ts.ExportAssignment;
  ExportDeclaration: ts.ExportDeclaration;
  ExpressionStatement: ts.ExpressionStatement;
  ExpressionWithTypeArguments: ts.ExpressionWithTypeArguments;
  FalseKeyword: ts.FalseLiteral;
  ForInStatement: ts.ForInStatement;
  ForOfStatement: ts.ForOfStatement;
  ForStatement: ts.ForStatement;
  FunctionDeclaration: ts.FunctionDeclaration;
  FunctionExpression: ts.FunctionExpression;
  GetAccessor: ts.GetAccessorDeclaration;
  Identifier: ts.Identifier;
  IfStatement: ts.IfStatement;
  ImportDeclaration: ts.ImportDeclaration;
  ImportEqualsDeclaration: ts.ImportEqualsDeclaration;
  IndexedAccessType: ts.IndexedAccessTypeNode;
  JsxAttribute: ts.JsxAttribute;
  JsxExpression: ts.JsxExpression;
  JsxText: ts.JsxText;
  LabeledStatement: ts.LabeledStatement;
  MethodDeclaration: ts.MethodDeclaration;
  ModuleBlock: ts.ModuleBlock;
  ModuleDeclaration: ts.ModuleDeclaration;
  NamedImports: ts.NamedImports;
  NamespaceImport: ts.NamespaceImport;
  NewExpression: ts.NewExpression;
  NoSubstitutionTemplateLiteral: ts.NoSubstitutionTemplateLiteral;
  NonNullExpression: ts.NonNullExpression;
  NullKeyword: ts.NullLiteral;
  NumericLiteral: ts.NumericLiteral;
  ObjectBindingPattern: ts.ObjectBindingPattern;
  ObjectLiteralExpression: ts.ObjectLiteralExpression;
  OmittedExpression: ts.OmittedExpression;
  Parameter: ts.ParameterDeclaration;
  ParenthesizedExpression: ts.ParenthesizedExpression;
  ParenthesizedType: ts.ParenthesizedTypeNode;
  PostfixUnaryExpression: ts.PostfixUnaryExpression;
  PrefixUnaryExpression: ts.PrefixUnaryExpression;
  PropertyAccessExpression: ts.PropertyAccessExpression;
  PropertyAssignment: ts.PropertyAssignment;
  PropertyDeclaration: ts.PropertyDeclaration;
  RegularExpressionLiteral: ts.RegularExpressionLiteral;
  ReturnStatement: ts.ReturnStatement;
  SatisfiesExpression: ts.SatisfiesExpression;
  SetAccessor: ts.SetAccessorDeclaration;
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment;
  SourceFile: ts.SourceFile;
  SpreadAssignment: ts.SpreadAssignment;
  SpreadElement: ts.SpreadElement;
  StringLiteral: ts.StringLiteral;
  SwitchStatement: ts.SwitchStatement;
  TaggedTemplateExpression: ts.TaggedTemplateExpression;
  TemplateExpression: ts.TemplateExpression;
  TemplateHead: ts.TemplateHead;
  TemplateMiddle: ts.TemplateMiddle;
  TemplateSpan: ts.TemplateSpan;
  TemplateTail: ts.TemplateTail;
  ThisKeyword: ts.ThisExpression;
  ThrowStatement: ts.ThrowStatement;
  TrueKeyword: ts.TrueLiteral;
  TryStatement: ts.TryStatement;
  TypeAliasDeclaration: ts.TypeAliasDeclaration;
  TypeAssertionExpression: ts.TypeAssertion;
  TypeOfExpression: ts.TypeOfExpression;
  TypePredicate: ts.TypePredicateNode;
  TypeQuery: ts.TypeQueryNode;
  TypeReference: ts.TypeReferenceNode;
  UnionType: ts.UnionTypeNode;
  VariableDeclaration: ts.VariableDeclaration;
  VariableDeclarationList: ts.VariableDeclarationList;
  VariableStatement: ts.VariableStatement;
  VoidExpression: ts.VoidExpression;
  WhileStatement: ts.WhileStatement;
  YieldExpression: ts.YieldExpression;
}

export type Kind = keyof Nodes;

export type Is = <Name extends Kind>(node: Node | undefined, kind: Name) => node is Nodes[Name];

/** The part of the compiler interface that reads syntax. */
export interface Syntax {
  /** This compiler's number for each kind. */
  readonly kinds: Readonly<Record<Kind, number>>;
  readonly is: Is;
  isConst(declaration: Nodes["VariableDeclaration"]): boolean;
  /** The default in the declaration of a type parameter. */
  defaultTypeOf(declaration: Node): Node | undefined;
  /** Whether nodes of this kind describe types alone, and so hold no code and no alias. */
  isTypeKind(kind: number): boolean;
}

type TypeKind = "FirstTypeNode" | "LastTypeNode" | "InterfaceDeclaration" | "TypeParameter";

/** The name of each kind, by its number. A marker such as `FirstTypeNode` repeats the number of a kind. */
const namesOf = memoize((kinds: Syntax["kinds"]): readonly string[] => {
  const names: string[] = [];
  for (const [name, kind] of Object.entries(kinds))
    if (typeof kind === "number" && !/^(First|Last)/.test(name)) names[kind] ??= name;
  return names;
});

export function createSyntax(
  kinds: Syntax["kinds"] & Readonly<Record<TypeKind, number>>,
  nodeFlags: { Const: number; Using: number },
): Syntax {
  const { FirstTypeNode, LastTypeNode, InterfaceDeclaration, TypeParameter } = kinds;
  // The compilers' tables are too large for the engine to index quickly by a name that varies.
  const names = namesOf(kinds);
  return {
    isTypeKind: (kind) =>
      (kind >= FirstTypeNode && kind <= LastTypeNode) ||
      kind === InterfaceDeclaration ||
      kind === TypeParameter,
    // The two compilers name this child differently.
    defaultTypeOf: (declaration: Node & { default?: Node; defaultType?: Node }) =>
      declaration.default ?? declaration.defaultType,
    kinds,
    is: <Name extends Kind>(node: Node | undefined, kind: Name): node is Nodes[Name] =>
      node !== undefined && names[node.kind] === kind,
    // `await using` sets the flags of both `const` and `using`.
    isConst: ({ parent }) => (parent.flags & (nodeFlags.Const | nodeFlags.Using)) === nodeFlags.Const,
  };
}
