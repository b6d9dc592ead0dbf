// Svelte drops a rule that nothing in the component's markup can match. What we set is not in the
// markup, so each mention of it goes in `:global()`, and the rest of the selector stays scoped.
import type MagicString from 'magic-string';
import type { AST } from 'svelte/compiler';
import { ACTIVE_CLASS, COPY, PARENT, STATE, VARIANT, VISIBLE } from '../../runtime/attributes.ts';
import type { Diagnostic } from '../diagnostics.ts';
import type { Options } from '../options.ts';
import { locator } from './ast.ts';

const ATTRIBUTES = [VARIANT, PARENT, COPY, STATE, VISIBLE, 'aria-current', 'data-active'];

/** A component's own `<style>`, among the things that may hold that text. */
const BLOCKS =
  /<!--[^]*?-->|<svelte:head>[^]*?<\/svelte:head>|<script\b[^]*?<\/script\s*>|(<style\b(?:[^>"']|"[^"]*"|'[^']*')*>)([^]*?)<\/style\s*>/g;
const GIVEN_CLASSES = new RegExp(`${ACTIVE_CLASS}=(?:"([^"{]*)"|'([^'{]*)')`, 'g');
const NOT_SCOPED = /\/\*[^]*?\*\/|^\s*\/\/.*|:global\((?:[^()]|\([^()]*\))*\)/gm;

/** Matches a simple selector for an attribute or a class that we set. */
function oursIn(code: string, { activeClass = '' }: Options): RegExp {
  const given = [...code.matchAll(GIVEN_CLASSES)].map((match) => match[1] ?? match[2]);
  const classes = [activeClass, ...given].join(' ').split(/\s+/);
  const patterns = [
    `\\[\\s*(?:${ATTRIBUTES.join('|')})(?![\\w-])[^\\]]*\\]`,
    ...classes.filter((name) => /^[\w-]+$/.test(name)).map((name) => `\\.${name}(?![\\w-])`),
  ];
  return new RegExp(patterns.join('|'), 'g');
}

type Wrap = (start: number, end: number, prefix: string) => void;
type IsOurs = (selector: AST.CSS.SimpleSelector) => boolean;

const isGlobal = (selector: AST.CSS.SimpleSelector) =>
  selector.type === 'PseudoClassSelector' && selector.name === 'global' && !selector.args;

const isVariant = (selector: AST.CSS.SimpleSelector) =>
  selector.type === 'AttributeSelector' && selector.name === VARIANT;

function wrapSelectors(list: AST.CSS.SelectorList, isTop: boolean, isOurs: IsOurs, wrap: Wrap) {
  for (const { children: compounds } of list.children) {
    for (const [index, { selectors }] of compounds.entries()) {
      // All that follows a bare `:global` is global.
      if (selectors.some(isGlobal)) break;
      const isScoped = selectors.some((each) => !isOurs(each) && !each.type.startsWith('Pseudo'));
      // The element around a logo or a link is often in another component. Anything else must not
      // reach beyond this one, so it is given something to scope.
      const isAround = isTop && index === 0 && compounds.length > 1 && selectors.some(isVariant);
      for (const selector of selectors) {
        const needsScope = !isScoped && !isAround && selector === selectors[0];
        if (isOurs(selector)) wrap(selector.start, selector.end, needsScope ? '*' : '');
        else if (selector.type === 'PseudoClassSelector' && /^(is|where|has)$/.test(selector.name))
          if (selector.args) wrapSelectors(selector.args, false, isOurs, wrap);
      }
    }
  }
}

function wrapRules(nodes: AST.CSS.Block['children'], isTop: boolean, isOurs: IsOurs, wrap: Wrap) {
  for (const node of nodes) {
    if (node.type === 'Atrule') wrapRules(node.block?.children ?? [], isTop, isOurs, wrap);
    if (node.type !== 'Rule') continue;
    wrapSelectors(node.prelude, isTop, isOurs, wrap);
    const isGlobalBlock = node.prelude.children.some(({ children }) =>
      children.some(({ selectors }) => selectors.some(isGlobal)),
    );
    if (!isGlobalBlock) wrapRules(node.block.children, false, isOurs, wrap);
  }
}

async function rulesIn(style: string) {
  // Sass builds on the text of a selector in these ways, and would not find it in `:global()`.
  if (/@extend|&[-_]/.test(style)) return;
  const { parse } = await import('svelte/compiler');
  try {
    return parse(style, { modern: true }).css?.children;
  } catch {
    // It is in a language that only a preprocessor reads.
  }
}

function warningsFor(code: string, css: string, offset: number, ours: RegExp): Diagnostic[] {
  const locate = locator(code);
  const scoped = css.replace(NOT_SCOPED, (text) => ' '.repeat(text.length));
  return [...scoped.matchAll(ours)].flatMap(({ 0: selector, index }) => {
    // A component that writes it too, as a router's link does, keeps its rule.
    const name = /[\w-]+/.exec(selector)?.[0] ?? '';
    const written = selector.startsWith('[')
      ? `\\s${name}=`
      : `\\sclass(:|=["{][^>]*\\b)${name}\\b`;
    if (new RegExp(written).test(code)) return [];
    const before = /[\w.#&-]*$/.exec(scoped.slice(Math.max(index - 100, 0), index))?.[0];
    const { startLine: line, startCol: column } = locate(offset + index);
    const message = `Svelte will drop this rule as unused, since ${selector} only matches in the browser. Write ${before}:global(${selector}).`;
    return { line, column, message };
  });
}

/** Keeps a Svelte file's rules for what we set. Gives a warning for each that it cannot keep. */
export async function keepSvelteRules(edit: MagicString, options: Options): Promise<Diagnostic[]> {
  const code = edit.original;
  const ours = oursIn(code, options);
  const block = [...code.matchAll(BLOCKS)].findLast(([, tag]) => tag);
  const [, tag = '', css = ''] = block ?? [];
  if (!block || /\sglobal[\s=>]/.test(tag) || css.search(ours) < 0) return [];

  const style = `<style>${css}</style>`;
  const shift = block.index + tag.length - '<style>'.length;
  const rules = await rulesIn(style);
  if (!rules) return warningsFor(code, css, block.index + tag.length, ours);
  const isOurs: IsOurs = ({ start, end }) => style.slice(start, end).search(ours) === 0;
  wrapRules(rules, true, isOurs, (start, end, prefix) =>
    edit.appendRight(shift + start, `${prefix}:global(`).appendLeft(shift + end, ')'),
  );
  return [];
}
