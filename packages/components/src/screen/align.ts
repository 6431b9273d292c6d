// A text has a `dir` of its own, so that digits read left to right on any page. Where it is a block,
// as in a flex column, that would also align it to its own start and not the page's.

const waiting = /* @__PURE__ */ new Set<HTMLElement>();
/** For each root that has been aligned, whether its `text-align` was set here. */
const isFlipped = /* @__PURE__ */ new WeakMap<HTMLElement, boolean>();
/** The roots that are not inline, and so the only ones whose alignment shows. */
const blocks = /* @__PURE__ */ new WeakSet<HTMLElement>();
let dirChanges: MutationObserver | undefined;
let realigning: Promise<void> | undefined;

function runsAgainstParent(root: HTMLElement): boolean {
  const { direction, display, textAlign } = getComputedStyle(root);
  if (display !== 'inline') blocks.add(root);
  const isOurs = textAlign === (isFlipped.get(root) ? 'end' : 'start');
  return isOurs && direction !== getComputedStyle(root.parentElement ?? root).direction;
}

function alignAll(): void {
  // All are read before any is written to, or each would have styles worked out again.
  const answers = [...waiting].map((root) => [root, runsAgainstParent(root)] as const);
  waiting.clear();
  for (const [root, mustFlip] of answers) {
    if (mustFlip) root.style.textAlign = 'end';
    else if (isFlipped.get(root) && root.style.textAlign === 'end') root.style.textAlign = '';
    isFlipped.set(root, mustFlip);
  }
  // An app often sets `dir` on the page in an effect, and then nothing renders again.
  dirChanges ??= new MutationObserver(() => realign(isFlipped));
  dirChanges.observe(document, { subtree: true, attributeFilter: ['dir'] });
}

function realign(roots: { has(root: HTMLElement): boolean }): void {
  for (const root of document.querySelectorAll<HTMLElement>('[data-tminus]'))
    if (roots.has(root)) alignWithParent(root);
}

/** For a render that a widget skips, in which a parent may still change its CSS `direction`. */
export function realignBlocks(): void {
  realigning ??= Promise.resolve().then(() => {
    realigning = undefined;
    realign(blocks);
  });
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
