import { THEME, VARIANT } from '../../attributes.ts';
import { has } from '../parts.ts';
import { note, rules, rulesNaming } from './rules.ts';
import { windowRules } from './windowStyles.ts';

/** The stylesheets of an element's root, the page's and our own, as its copies need them. */
export function sheetsOf(original: HTMLElement) {
  const root = original.getRootNode() as Document;
  // Unlike a <style>, an adopted sheet passes any content policy.
  const sheet = root.adoptedStyleSheets && new CSSStyleSheet();
  let written: string;

  return {
    /** Has new sheets read, and puts ours back if the page has dropped it. */
    catchUp(): void {
      if (sheet && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
      for (const each of [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])])
        if (each !== sheet) note(each);
    },

    /** Acts on the rules that have been read. Says whether copies may now be put in the page. */
    prepare(): boolean {
      const ours = windowRules(rules.firstLayer);
      if (ours !== written) sheet?.replaceSync((written = ours));
      const misled = rulesNaming(':has')
        .flat()
        .filter(
          ({ selectorText }) => original.hasAttribute(THEME) || selectorText.includes(VARIANT),
        );
      const hasPart = has(misled.length);
      hasPart?.hideCopiesFrom(misled);
      return !!rules.isRead && (!misled.length || !!hasPart);
    },

    /** Where no sheet can be adopted, each window holds our rules. */
    addTo(box: Element): void {
      if (!sheet)
        box.appendChild(document.createElement('style')).append(windowRules(rules.firstLayer));
    },

    stop(): void {
      if (sheet) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
    },
  };
}
