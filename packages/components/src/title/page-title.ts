// Lends `document.title` to timers, and gives it back to the app afterwards.

/** The title that each timer wants. The last of them is shown. */
const wanted = /* @__PURE__ */ new Map<object, string>();
/** The app's latest title. */
let original = '';
/** What the browser made of the title that was last written here. It collapses white space. */
let written: string | undefined;

function write(title: string): void {
  if (document.title !== written) original = document.title;
  document.title = title;
  written = document.title;
}

function restore(): void {
  if (document.title === written) document.title = original;
  written = undefined;
}

const shownTitle = (): string | undefined => [...wanted.values()].at(-1);

/** Sets the title that an owner wants, or withdraws it with `undefined`. */
export function requestTitle(owner: object, title: string | undefined): void {
  const before = shownTitle();
  if (title === undefined) wanted.delete(owner);
  else wanted.set(owner, title);
  const after = shownTitle();
  if (after === before) return;
  if (after === undefined) restore();
  else write(after);
}
