// Lends `document.title` to timers, and gives it back to the app afterwards.

/** Makes a timer's title from the app's. With `undefined`, the timer has none to show. */
export type TitleMaker = (pageTitle: string) => string | undefined;

/** The timers that want the title. The last of them that has one gets it. */
const makers = /* @__PURE__ */ new Map<object, TitleMaker>();
/** The app's latest title. */
let pageTitle = '';
/** What the browser made of the title that was last written here. It collapses white space. */
let written: string | undefined;
/** A router sets the title again at each navigation, which a paused timer would not notice. */
let headChanges: MutationObserver | undefined;

function update(): void {
  if (document.title !== written) pageTitle = document.title;
  let title: string | undefined;
  for (const makeTitle of [...makers.values()].reverse()) title ??= makeTitle(pageTitle);
  if (document.title !== (title ?? pageTitle)) document.title = title ?? pageTitle;
  written = document.title;
}

function onHeadChange(): void {
  if (document.title !== written) update();
}

/** Shows an owner's title anew, or withdraws it with `undefined`. */
export function requestTitle(owner: object, makeTitle: TitleMaker | undefined): void {
  if (makeTitle) makers.set(owner, makeTitle);
  else if (!makers.delete(owner)) return;
  update();
  if (!makers.size) {
    headChanges?.disconnect();
    headChanges = undefined;
  } else if (!headChanges) {
    headChanges = new window.MutationObserver(onHeadChange);
    headChanges.observe(document.head, { subtree: true, childList: true, characterData: true });
  }
}
