/** Uses one part of the demo as a visitor does: by what it says, with real input. */
export async function visit(page, id) {
  const root = await page.waitForSelector(id);
  await root.evaluate((element) => element.scrollIntoView({ block: 'center' }));

  async function press(scope, label) {
    const button = await page.waitForFunction(
      (scope, label) =>
        [...document.querySelectorAll(`${scope} :is(button, label)`)].find(
          (element) => element.ariaLabel === label || element.textContent.startsWith(label),
        ),
      {},
      scope,
      label,
    );
    await button.click();
  }

  const read = (selector, get) => page.$eval(`${id} ${selector}`, get);
  return {
    read,
    press: (label) => press(id, label),
    travel: (label) => press('.travel', label),
    text: (selector = '.stage') => read(selector, (element) => element.textContent),
    time: () => read('[role=timer]', (element) => element.firstChild.textContent),
    fill: () => read('[data-part=fill]', (element) => parseFloat(element.style.strokeDashoffset)),
    async type(selector, text) {
      await read(selector, (field) => (field.focus(), field.select()));
      await page.keyboard.type(text);
    },
  };
}

/** Hides the rest of the demo, since laying it out and painting it would be most of a test's time. */
export const showOnly = (id) => (page) =>
  page.evaluateOnNewDocument((id) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`:is(main > *, .card):not(${id}, ${id} *, :has(${id})) { display: none }`);
    document.adoptedStyleSheets = [sheet];
  }, id);

/** What the page has copied, once its button says so. */
export async function readClipboard(page) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll('button')].some(({ textContent }) => /^Copied/.test(textContent)),
  );
  await page
    .browserContext()
    .overridePermissions(page.url(), ['clipboard-read', 'clipboard-sanitized-write']);
  return page.evaluate(() => navigator.clipboard.readText());
}

/** How far an element is from the top of the window, up or down. */
export const distanceTo = (page, selector) =>
  page.$eval(selector, (element) => Math.abs(element.getBoundingClientRect().top));
