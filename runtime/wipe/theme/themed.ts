// What a theme does to an attribute's text. The build and the browser go by these same rules.
import { DEFAULT_VARIANT } from '../../attributes.ts';

/** A plain attribute's name, but not a handler, `style`, one that holds a URL, or one of ours. */
const CAN_HOLD_THEME =
  /^(?!on|src|data-midday|(style|href|(form)?action|data|poster|ping|cite|background)$)[a-z][a-z\d_.-]*$/;

export const canHoldTheme = (name: string | null | undefined): name is string =>
  CAN_HOLD_THEME.test(name ?? '');

/** Whether a variant asks for something that the author's own value does not give. */
export function needsTheme(name: string, own: string | null, variant: string | null) {
  const given = name === 'class' ? own?.split(/\s/) : [own];
  return variant && variant !== DEFAULT_VARIANT && !given?.includes(variant);
}
