import { findBrowser } from './find-browser.js';

export default async function setUpBrowsers() {
  await findBrowser('chrome');
  await findBrowser('firefox');
}
