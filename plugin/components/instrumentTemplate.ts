import MagicString from 'magic-string';
import type { Feature } from '../features.ts';
import type { Options } from '../options.ts';
import { EXPRESSION, type Element } from '../scan/markup.ts';
import { scanMarkup } from '../scan/scan.ts';
import { parseScript } from './ast.ts';
import { moduleFeatures } from './moduleFeatures.ts';
import { importOfMount, MOUNT } from './mountModule.ts';

/** Scripts, styles, comments and Markdown's code samples, which mention attributes without using them. */
const NOT_MARKUP = /<(script|style)\b[^]*?<\/\1>|<!--[^]*?-->|^```[^]*?^```|`[^`\n]*`/gm;

/** A wiping element, as far as the first end tag of its name. */
const WIPING = /<([\w-]+)\s(?:[^<]*\s)?data-midday-(?:element|auto)\b[^]*?<\/\1>/g;
/** A name with a capital or a hyphen may be a component's. */
const PLAIN_TAG = /(?<=<)[a-z]\w*(?=[\s/>])/g;

/** The features that a Vue, Svelte or Markdown file asks for. Its text is enough, in any template language. */
export function templateFeatures(code: string, options: Options): Feature[] {
  const markup = code.replace(NOT_MARKUP, '');
  const inner = [...markup.matchAll(WIPING)].flatMap(([text]) => text.match(PLAIN_TAG) ?? []);
  const written = markup.matchAll(/[\s:(](data-midday-[\w-]+)(?:=["'](\w*)["'])?/g);
  const element: Element = {
    nodeName: 'div',
    tagName: 'div',
    attrs: [...written].map(([, name = '', value = '']) => ({ name, value })),
    childNodes: [
      EXPRESSION,
      ...inner.map((tagName) => ({ nodeName: tagName, tagName, attrs: [], childNodes: [] })),
    ],
  };
  return moduleFeatures(scanMarkup([element]), options);
}

/** Edits a Svelte file's source. Its `onMount` runs after hydration, and never on a server. */
export function instrumentSvelte(code: string, features: Feature[]): MagicString {
  const added = `import { onMount as __middayOnMount } from 'svelte';${importOfMount(features)}__middayOnMount(${MOUNT}.start);`;
  const scripts = code.matchAll(
    /<!--[^]*?-->|<svelte:head>[^]*?<\/svelte:head>|(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)[^]*?<\/script>/g,
  );
  const instance = [...scripts].find(([, tag]) => tag && !/[\s"']module\b/.test(tag));
  const edit = new MagicString(code);
  return instance?.[1]
    ? edit.appendLeft(instance.index + instance[1].length, added)
    : edit.append(`<script>${added}</script>`);
}

/** Tells Vue's development build that a server may add a theme to an element's `class`. */
export function allowThemeClass(code: string): MagicString | undefined {
  const markup = code.replace(NOT_MARKUP, (text) => ' '.repeat(text.length));
  const edit = new MagicString(code);
  for (const { 0: tag, index } of markup.matchAll(/<[\w-]+\s(?:[^<>"']|"[^"]*"|'[^']*')*>/g)) {
    const at = tag.search(/\s(data-midday-theme=["']?class\b|(v-bind)?:data-midday-theme=)/);
    if (at >= 0 && !tag.includes('data-allow-mismatch'))
      edit.appendLeft(index + at, ' data-allow-mismatch="class"');
  }
  return edit.hasChanged() ? edit : undefined;
}

/** Edits a Vue component's compiled module, which has one shape however the file was written. */
export function instrumentVue(code: string, features: Feature[]): MagicString | undefined {
  const body = parseScript('component.ts', code)?.program.body;
  const exported = body?.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
  if (!exported) return;
  return new MagicString(code)
    .appendLeft(exported.start, `${MOUNT}.withSetup(`)
    .prependRight(exported.end, ', __middayOnMounted)')
    .append(`\nimport { onMounted as __middayOnMounted } from 'vue';${importOfMount(features)}\n`);
}
