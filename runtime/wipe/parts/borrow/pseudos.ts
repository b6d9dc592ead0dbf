// A pseudo-element has no inline style, so what it borrows goes into a rule that names its twin's.
const MARK = '--midday-loan';

let sheet: CSSStyleSheet | undefined;
/** The number of the rule for each loan. Equal loans share one. */
const numbers = new Map<string, number>();

export function lendToPseudo(twin: HTMLElement, pseudo: string, declarations: string): void {
  const root = twin.getRootNode() as Document;
  if (!root.adoptedStyleSheets) return;
  sheet ??= new CSSStyleSheet();
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  const loan = `${pseudo}{${declarations}}`;
  const isNew = !numbers.has(loan);
  if (isNew) numbers.set(loan, numbers.size);
  const mark = `${MARK}-${numbers.get(loan)}-`;
  if (isNew) sheet.insertRule(`[style*="${mark}"]${loan}`, sheet.cssRules.length);
  twin.style.setProperty(mark, '1');
}
