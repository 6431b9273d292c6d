// A text has a `dir` of its own, so that digits read left to right on any page. Where it is a block,
// as in a flex column, that would also align it to its own start and not the page's.

const waiting = /* @__PURE__ */ new Set<HTMLElement>();
/** The roots whose `text-align` was set here. */
const flipped = /* @__PURE__ */ new WeakSet<HTMLElement>();

function runsAgainstParent(root: HTMLElement): boolean {
  const { parentElement } = root;
  if (!parentElement) return false;
  const { direction, textAlign } = getComputedStyle(root);
  const isOurs = textAlign === (flipped.has(root) ? 'end' : 'start');
  return isOurs && direction !== getComputedStyle(parentElement).direction;
}

function alignAll(): void {
  // All are read before any is written to, or each would have styles worked out again.
  const changes = [...waiting].filter((root) => runsAgainstParent(root) !== flipped.has(root));
  waiting.clear();
  for (const root of changes) {
    if (!flipped.delete(root)) flipped.add(root);
    if (flipped.has(root)) root.style.textAlign = 'end';
    else if (root.style.textAlign === 'end') root.style.textAlign = '';
  }
}

/**
 * Aligns a root to its parent's start, before the next paint. An inline `match-parent` would do
 * that too, but would beat the app's own classes.
 */
export function alignWithParent(root: HTMLElement): void {
  // A test's DOM has no layout, and its styles are slow to work out.
  if (!root.dir || !globalThis.IntersectionObserver) return;
  if (!waiting.size) void Promise.resolve().then(alignAll);
  waiting.add(root);
}
