export interface ActiveVariant {
  name: string;
  /** How much of the element this variant covers, from 0 to 1. */
  progress: number;
}

export interface MiddayEventDetails {
  /** On a wiping element, when what it shows changes. */
  'midday:change': { variants: ActiveVariant[] };
  /** On a spied nav, when its current section changes. */
  'midday:spy': { id: string | null; previousId: string | null };
  /** On the root element, when the router has rewritten the URL. */
  'midday:route': { id: string | null; url: string };
}

type MiddayEvents = { [Type in keyof MiddayEventDetails]: CustomEvent<MiddayEventDetails[Type]> };

declare global {
  interface HTMLElementEventMap extends MiddayEvents {}
  interface DocumentEventMap extends MiddayEvents {}
  interface WindowEventMap extends MiddayEvents {}
}

export function emit<Type extends keyof MiddayEventDetails>(
  element: Element,
  type: Type,
  detail: MiddayEventDetails[Type],
): void {
  element.dispatchEvent(new CustomEvent(type, { bubbles: true, detail }));
}
