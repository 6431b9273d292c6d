// A text widget sets its own `dir`, so that digits read left to right on any page. If the widget is
// a block, as in a flex column, that `dir` would also align it to the wrong side of the page.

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
  // Read all styles before writing any, or each read would recalculate styles.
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

/** Called when a widget skips a render, since a parent may have changed its CSS `direction`. */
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
  // jsdom has no layout, and its computed styles are slow.
  if (!root.dir || !globalThis.IntersectionObserver) return;
  if (!waiting.size) void Promise.resolve().then(alignAll);
  waiting.add(root);
}
