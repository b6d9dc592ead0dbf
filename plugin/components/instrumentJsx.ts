import MagicString from 'magic-string';
import type { JSXOpeningElement } from 'oxc-parser';
import { AUTO, ELEMENT, PENDING, THEME } from '../../runtime/attributes.ts';
import type { Options } from '../options.ts';
import { has, type Element } from '../scan/markup.ts';
import { scanMarkup } from '../scan/scan.ts';
import { parseScript } from './ast.ts';
import { moduleFeatures, STARTING } from './moduleFeatures.ts';
import { importOfMount, MOUNT } from './mountModule.ts';
import { createJsxReader } from './readJsx.ts';

const MUTE = 'suppressHydrationWarning';

export interface JsxContext {
  options: Options;
  /** Solid calls every ref on an element, and would not assign to one that we wrapped. */
  isSolid: boolean;
  /** Off where a component may be rendered on the server alone, so that no ref would ever be called. */
  usesRefs: boolean;
  /** Tells React that the server gives an element an attribute. */
  mutesReact: boolean;
  /** Any server may give an element its first theme, which React would log in development. */
  isDev: boolean;
}

/** Holds an element back until its ref is called. Says whether it could. */
function addRef(edit: MagicString, element: Element, opening: JSXOpeningElement, isSolid: boolean) {
  const theirs = opening.attributes.find(
    (attribute) => attribute.type === 'JSXAttribute' && attribute.name.name === 'ref',
  );
  const value = theirs?.type === 'JSXAttribute' ? theirs.value : undefined;
  if (element.isComponent || (theirs && value?.type !== 'JSXExpressionContainer')) return false;

  const wrap = (method: string, { start, end }: { start: number; end: number }) =>
    edit.appendLeft(start, `${MOUNT}.${method}((`).prependRight(end, '))');
  const addsRef = isSolid || !theirs;
  const afterName = (opening.typeArguments ?? opening.name).end;
  edit.appendLeft(afterName, ` ${PENDING}=""${addsRef ? ` ref={${MOUNT}.ref}` : ''}`);
  if (isSolid) return true;
  if (value?.type === 'JSXExpressionContainer') wrap('withRef', value.expression);
  for (const attribute of opening.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') wrap('withProps', attribute.argument);
  }
  return true;
}

/** Has a module start the features that its JSX asks for. Undefined if it asks for none. */
export function instrumentJsx(
  file: string,
  code: string,
  context: JsxContext,
): MagicString | undefined {
  const program = parseScript(file, code)?.program;
  const { read, openings } = createJsxReader(file, code);
  const features = moduleFeatures(scanMarkup(read(program)), context.options);
  if (!features.length) return;

  const edit = new MagicString(code);
  let isAllHeld = true;
  for (const [element, opening] of openings) {
    if (!STARTING.some((name) => has(element, name))) continue;
    const isWiping = has(element, ELEMENT) || has(element, AUTO);
    const isThemed = context.isDev && !context.isSolid && has(element, THEME);
    if ((context.mutesReact || isThemed) && isWiping && !has(element, MUTE))
      edit.appendLeft((opening.typeArguments ?? opening.name).end, ` ${MUTE}`);
    if (!context.usesRefs || !addRef(edit, element, opening, context.isSolid)) isAllHeld = false;
  }
  // At the end, so that directives and pragmas stay first. Imports are hoisted.
  edit.append(`\n;${importOfMount(features)}\n`);
  return isAllHeld ? edit : edit.append(`${MOUNT}.startWhenHydrated();\n`);
}
