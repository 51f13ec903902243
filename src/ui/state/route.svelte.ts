function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Pages that a release had under `#/settings/`, and where they are now. */
const MOVED = new Map([
  ['tasks', ['tasks']],
  ['ranking', ['ranking']],
  ['new-task', ['add', 'habit']],
  ['new-project', ['add', 'project']],
]);

function pathInAddress(): string[] {
  const segments = location.hash.slice(1).split('/').filter(Boolean).map(decode);
  const moved = segments[0] === 'settings' && MOVED.get(segments[1]);
  return moved ? [...moved, ...segments.slice(2)] : segments;
}

let path = $state.raw(pathInAddress());
let hasMoved = $state(false);
/** How many of the app's own entries lie behind this one in the history. */
let depth: number = history.state?.depth ?? 0;
history.replaceState({ depth }, '');

function followAddress(): void {
  const isNewEntry = history.state?.depth === undefined;
  depth = isNewEntry ? depth + 1 : history.state.depth;
  if (isNewEntry) {
    history.replaceState({ depth }, '');
    scrollTo(0, 0);
  }
  path = pathInAddress();
  hasMoved = true;
}

addEventListener('hashchange', followAddress);

export const route = {
  /** `#/tasks/GC` is `['tasks', 'GC']`. */
  get path(): string[] {
    return path;
  },
  get hasMoved(): boolean {
    return hasMoved;
  },
};

export function hrefOf(...segments: string[]): string {
  return `#/${segments.map(encodeURIComponent).join('/')}`;
}

export function navigate(to: string[], { replace = false } = {}): void {
  if (replace) history.replaceState({ depth }, '', hrefOf(...to));
  else history.pushState({ depth: depth + 1 }, '', hrefOf(...to));
  followAddress();
  scrollTo(0, 0);
}

/** One step back, or to `fallback` when that would leave the app. */
export function goBack(fallback: string[]): void {
  if (depth > 0) history.back();
  else navigate(fallback, { replace: true });
}
