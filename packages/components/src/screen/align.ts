// A text widget sets its own `dir`, so that digits read left to right on any page. If the widget is
// a block, as in a flex column, that `dir` would also align it to the wrong side of the page.

const waiting = /* @__PURE__ */ new Set<HTMLElement>();
/** For each root that has been aligned, whether its `text-align` was set here. */
const isFlipped = /* @__PURE__ */ new WeakMap<HTMLElement, boolean>();
/** The root of each commit's props. It is `null` once the root is known to be inline. */
const rootsByProps = /* @__PURE__ */ new WeakMap<object, HTMLElement | null>();
/** The shadow roots around any root. Neither queries nor observers cross into one. */
const shadowRoots = /* @__PURE__ */ new Set<WeakRef<ShadowRoot>>();
const knownTrees = /* @__PURE__ */ new WeakSet<Node>();
let changes: MutationObserver | undefined;

const parentOf = (root: HTMLElement): Element =>
  root.assignedSlot ?? root.parentElement ?? (root.parentNode as ShadowRoot | null)?.host ?? root;

function runsAgainstParent(root: HTMLElement): boolean {
  const around = getComputedStyle(parentOf(root)).direction;
  if (root.dir === around) return false;
  const { direction, textAlign } = getComputedStyle(root);
  return textAlign === 'start' && direction !== around;
}

/** An app often sets `dir` on the page in an effect, and then nothing renders again. */
function observeAround(node: Node): void {
  const tree = node.getRootNode();
  if (knownTrees.has(tree) || !node.isConnected) return;
  knownTrees.add(tree);
  changes ??= new MutationObserver(onChanges);
  changes.observe(tree, { subtree: true, attributeFilter: ['dir'] });
  if (tree.nodeType !== Node.DOCUMENT_FRAGMENT_NODE) return;
  shadowRoots.add(new WeakRef(tree as ShadowRoot));
  observeAround((tree as ShadowRoot).host);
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

/** Aligns the roots that a changed attribute can reach, in the shadow roots below it too. */
function onChanges(records: MutationRecord[]): void {
  for (const target of new Set(records.map(({ target }) => target as HTMLElement))) {
    // A widget's own `dir` comes with a commit, and it holds no other widget's parent.
    const scopes = isFlipped.has(target) ? [] : [target, ...liveShadowRoots()];
    for (const root of [
      target,
      ...scopes.flatMap((scope) => [...scope.querySelectorAll<HTMLElement>('[data-tminus]')]),
    ])
      if (isFlipped.has(root)) align(root);
  }
}

function liveShadowRoots(): ShadowRoot[] {
  for (const reference of shadowRoots) if (!reference.deref()) shadowRoots.delete(reference);
  return [...shadowRoots].map((reference) => reference.deref()!);
}

/**
 * Aligns a root to its parent's start, before the next paint. An inline `match-parent` would do
 * that too, but would beat the app's own classes.
 */
function align(root: HTMLElement): void {
  if (!waiting.size) void Promise.resolve().then(alignAll);
  waiting.add(root);
}

/** @param props The props of this commit, by which a render that is skipped finds the root. */
export function alignAfterCommit(root: HTMLElement, props: object): void {
  // jsdom has no layout, and its computed styles are slow.
  if ((!root.dir && !isFlipped.get(root)) || !globalThis.IntersectionObserver) return;
  rootsByProps.set(props, root);
  align(root);
}

/** Called when a widget skips a render, since its parent may have changed its CSS `direction`. */
export function alignAfterSkip(props: { ref?: { current?: HTMLElement | null } }): void {
  // React 19 gives a widget that has a ref a copy of its props. React 18 warns if `props.ref` is
  // read, and a spread leaves that getter behind.
  const root = rootsByProps.has(props) ? rootsByProps.get(props) : { ...props }.ref?.current;
  if (!root?.dir || !globalThis.IntersectionObserver) return;
  // Alignment does not show on an inline root, so later skips can leave that alone.
  void Promise.resolve().then(() => {
    if (getComputedStyle(root).display === 'inline') rootsByProps.set(props, null);
    else align(root);
  });
}
