// For sections that are pinned, zoomed, under a scroll lock, moved by a smooth-scroll library, or
// spread over several panes.
export * from '../../panes/framedView.ts';
