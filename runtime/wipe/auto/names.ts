// The build and the browser read the value of `data-midday-auto` by this same rule.
import { DEFAULT_VARIANT } from '../../attributes.ts';

/** The variants for light and for dark content. Anything but two names counts as no value. */
export function autoVariants(value: string | null | undefined): { light: string; dark: string } {
  const [light, dark, extra] = value?.match(/\S+/g) ?? [];
  return light && dark && light !== dark && !extra
    ? { light, dark }
    : { light: DEFAULT_VARIANT, dark: 'dark' };
}
