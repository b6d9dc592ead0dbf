// The two styles that we set on the root. Ours are marked important, which tells them from a script's.
export const PADDING = 'scroll-padding-top';
export const BEHAVIOR = 'scroll-behavior';

export const setOnRoot = (name: string, value: string): void =>
  document.documentElement.style.setProperty(name, value, 'important');

export function isTheirs(name: string): boolean {
  const { style } = document.documentElement;
  return !!style.getPropertyValue(name) && !style.getPropertyPriority(name);
}
