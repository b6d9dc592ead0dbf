import { onMounted, shallowRef, watch, type Directive, type Ref, type ShallowRef } from 'vue';
import { midday, type MiddayInstance, type MiddayOptions } from '../../midday.ts';
import { latestOptions } from '../latestOptions.ts';
import { elementOf, type RefValue } from './elementOf.ts';

/** Wipes the element in a template ref. Gives a ref to the instance. */
export function useMidday(
  target: Readonly<Ref<RefValue>>,
  options?: MiddayOptions,
): ShallowRef<MiddayInstance | null> {
  const instance = shallowRef<MiddayInstance | null>(null);
  onMounted(() =>
    watch(
      () => elementOf(target.value),
      (element, _, onCleanup) => {
        instance.value = element && midday(element, options);
        onCleanup(() => {
          instance.value?.destroy();
          instance.value = null;
        });
      },
      { immediate: true, flush: 'post' },
    ),
  );
  return instance;
}

const bound = /* @__PURE__ */ new WeakMap<Element, { options?: MiddayOptions; destroy?(): void }>();

export const vMidday: Directive<HTMLElement, MiddayOptions | undefined> = {
  mounted(element, { value }) {
    const state: NonNullable<ReturnType<typeof bound.get>> = { options: value };
    bound.set(element, state);
    state.destroy = midday(
      element,
      latestOptions(() => state.options),
    ).destroy;
  },
  updated(element, { value }) {
    Object.assign(bound.get(element) ?? {}, { options: value });
  },
  beforeUnmount: (element) => bound.get(element)?.destroy?.(),
};
