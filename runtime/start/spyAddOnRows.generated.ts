// Written by `npm run build` from runtime/spy/attributeTable.ts. Edit that instead.
export const SPY_ADD_ON_ROWS = {
  line: { attributes: ['data-midday-line'], isPassive: true, load: () => import('./line.ts') },
  markVisible: { attributes: ['data-midday-mark-visible'], isPassive: true, load: () => import('./markVisible.ts') },
  activeOn: { attributes: ['data-midday-active-on'], isPassive: true, load: () => import('./activeOn.ts') },
};
