// Finds what TypeScript files use that the oldest browsers lack.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transformSync } from 'rolldown/utils';
import { SyntaxKind } from 'typescript/ast';
import { API } from 'typescript/sync';
import {
  browsersLacking,
  cssFeatures,
  eventFeatures,
  globalFeatures,
  memberFeatures,
} from './features.js';
import { TARGET } from './oldest.js';

const isOneOf = (node, ...kinds) => kinds.some((kind) => node.kind === SyntaxKind[kind]);
const isType = ({ kind }) =>
  (kind >= SyntaxKind.FirstTypeNode && kind <= SyntaxKind.LastTypeNode) ||
  isOneOf({ kind }, 'InterfaceDeclaration', 'ImportDeclaration');
const isText = (node) =>
  isOneOf(node, 'StringLiteral', 'NoSubstitutionTemplateLiteral') ||
  isOneOf(node, 'TemplateHead', 'TemplateMiddle', 'TemplateTail');

function nodesThatRun(root) {
  const nodes = [];
  const add = (node) => {
    if (isType(node)) return;
    nodes.push(node);
    node.forEachChild(add);
  };
  add(root);
  return nodes;
}

/** As in `a.b?.()` or `typeof b`, which hold where there is no `b`. */
function isTested(use) {
  const { parent } = use;
  return (
    parent.expression === use && (!!parent.questionDotToken || isOneOf(parent, 'TypeOfExpression'))
  );
}

function nameFeatures(node, checker) {
  const { parent, text } = node;
  const isAccess = isOneOf(parent, 'PropertyAccessExpression') && parent.name === node;
  const isPicked =
    isOneOf(parent, 'BindingElement') &&
    isOneOf(parent.parent, 'ObjectBindingPattern') &&
    (parent.propertyName ?? parent.name) === node;
  const use = isAccess ? parent : node;
  const holder = isAccess ? parent.expression : isPicked && parent.parent;
  const type = holder && checker.getNonNullableType(checker.getTypeAtLocation(holder));
  const symbol = isPicked
    ? checker.getPropertyOfType(type, text)
    : checker.getSymbolAtLocation(node);
  const isBuiltIn = symbol?.declarations.some(({ path }) => /\blib\.[\w.]+\.d\.ts$/.test(path));
  if (!isBuiltIn || isTested(use)) return [];
  const isConstructed = isOneOf(use.parent, 'NewExpression') && use.parent.expression === use;
  const declarer = holder && symbol.getParent()?.name;
  // A static member is declared in a type with no name.
  const owner = declarer === '__type' || (holder && !declarer) ? holder.text : declarer;
  const members = owner ? memberFeatures(text, [owner, type.getSymbol()?.name ?? owner]) : [];
  const isGlobal = !owner || /^(Window|globalThis)/.test(owner);
  return members.length || !isGlobal ? members : globalFeatures(text, isConstructed);
}

function textFeatures({ text, parent }) {
  const call = isOneOf(parent, 'CallExpression') && parent.expression.getText();
  return /\b(listen|addEventListener)$/.test(call)
    ? text.split(' ').flatMap(eventFeatures)
    : cssFeatures(text);
}

/** Whether a compiler would have to rewrite a file for the oldest browsers. */
function hasNewSyntax(file) {
  const [lowered, kept] = [TARGET, 'esnext'].map(
    (target) => transformSync(file, readFileSync(file, 'utf8'), { target }).code,
  );
  return lowered !== kept;
}

/** Each use as its `file`, `line`, `feature`, and the browsers that are `lacking` it. */
export function tooNewIn(files) {
  const api = new API({ cwd: process.cwd() });
  try {
    const program = api.createProgram(
      files.map((file) => resolve(file)),
      api.parseConfigFile(resolve('tsconfig.json')).options,
    );
    const { checker } = program.getProject();
    return files.flatMap((file) => {
      const source = program.getSourceFile(resolve(file));
      const uses = nodesThatRun(source).flatMap((node) => {
        const isName = isOneOf(node, 'Identifier');
        const features = isName
          ? nameFeatures(node, checker)
          : isText(node)
            ? textFeatures(node)
            : [];
        return [...new Set(features)].map((feature) => ({
          file,
          line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1,
          feature,
          lacking: browsersLacking(feature),
        }));
      });
      if (hasNewSyntax(file)) uses.push({ file, line: 1, feature: 'syntax', lacking: ['some'] });
      return uses.filter(({ lacking }) => lacking.length);
    });
  } finally {
    api.close();
  }
}
