import { ROOT } from '../../scripts/build-packages.js';
import { spawnServer } from './shell.js';

/** Serves the demo from source, as `npm start` does for a contributor. */
export default async function setUpDevServer({ provide }) {
  const { url, close } = await spawnServer(
    (port) => `npm start -- --port ${port} --host 127.0.0.1`,
    ROOT,
  );
  provide('demo', `${url}/`);
  return close;
}
