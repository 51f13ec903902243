// Loaded once the day's list is on the screen, so that opening the app waits for neither their code nor their sums.
export { default as BelowTheList } from './BelowTheList.svelte';
export { default as KeyProjectLine } from './KeyProjectLine.svelte';
