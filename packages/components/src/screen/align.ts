// A text widget sets its own `dir`, so that digits read left to right on any page. If the widget is
// a block, as in a flex column, that `dir` would also align it to the wrong side of the page.

const waiting = /* @__PURE__ */ new Set<HTMLElement>();
/** For each root that has been aligned, whether its `text-align` was set here. */
const isFlipped = /* @__PURE__ */ new WeakMap<HTMLElement, boolean>();
/** The roots that are not inline, and so the only ones whose alignment shows. */
let blocks: WeakSet<HTMLElement> | undefined;
/** The documents and shadow roots that hold a root. Neither queries nor observers cross into one. */
const trees = /* @__PURE__ */ new Set<WeakRef<ParentNode>>();
const knownTrees = /* @__PURE__ */ new WeakSet<Node>();
let changes: MutationObserver | undefined;
let realigning: Promise<void> | undefined;

const parentOf = (root: HTMLElement): Element =>
  root.assignedSlot ?? root.parentElement ?? (root.parentNode as ShadowRoot | null)?.host ?? root;

function runsAgainstParent(root: HTMLElement): boolean {
  const { direction, display, textAlign } = getComputedStyle(root);
  if (display !== 'inline') (blocks ??= new WeakSet()).add(root);
  return textAlign === 'start' && direction !== getComputedStyle(parentOf(root)).direction;
}

/** An app often sets `dir` on the page in an effect, and then nothing renders again. */
function observeAround(node: Node): void {
  const tree = node.getRootNode() as Node & ParentNode & Partial<ShadowRoot>;
  if (knownTrees.has(tree) || !node.isConnected) return;
  knownTrees.add(tree);
  trees.add(new WeakRef(tree));
  changes ??= new MutationObserver(() => realign(isFlipped));
  changes.observe(tree, { subtree: true, attributeFilter: ['dir'] });
  if (tree.nodeType === Node.DOCUMENT_FRAGMENT_NODE) observeAround(tree.host!);
}

function alignAll(): void {
  const roots = [...waiting];
  waiting.clear();
  // Our own alignment would hide one that the app has given since.
  for (const root of roots)
    if (isFlipped.get(root) && root.style.textAlign === 'end') root.style.textAlign = '';
  // Read all styles before writing any, or each read would recalculate styles.
  const answers = roots.map(runsAgainstParent);
  for (const [index, root] of roots.entries()) {
    if (answers[index]) root.style.textAlign = 'end';
    isFlipped.set(root, answers[index]!);
    observeAround(root);
    // A class may also come from outside React.
    if (answers[index]) changes?.observe(root, { attributeFilter: ['class'] });
  }
}

function realign(roots: { has(root: HTMLElement): boolean }): void {
  for (const reference of trees) {
    const tree = reference.deref();
    if (!tree) trees.delete(reference);
    for (const root of tree?.querySelectorAll<HTMLElement>('[data-tminus]') ?? [])
      if (roots.has(root)) alignWithParent(root);
  }
}

/** Called when a widget skips a render, since a parent may have changed its CSS `direction`. */
export function realignBlocks(): void {
  if (!blocks) return;
  realigning ??= Promise.resolve().then(() => {
    realigning = undefined;
    realign(blocks!);
  });
}

/**
 * Aligns a root to its parent's start, before the next paint. An inline `match-parent` would do
 * that too, but would beat the app's own classes.
 */
export function alignWithParent(root: HTMLElement): void {
  // jsdom has no layout, and its computed styles are slow.
  if ((!root.dir && !isFlipped.get(root)) || !globalThis.IntersectionObserver) return;
  if (!waiting.size) void Promise.resolve().then(alignAll);
  waiting.add(root);
}
