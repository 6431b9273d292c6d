import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/**
 * The most gzipped bytes that each export may add to an app. They are alarms for growth that nobody
 * meant, set about 5% above the measured size. When a fix or a feature needs more, raise the ceiling
 * in a commit that says why.
 */
export const CEILINGS = {
  useTimeLeft: 5150,
  useDeferred: 5900,
  useCountdown: 16_100,
  ProgressBar: 10_350,
  ProgressRing: 11_400,
  TimeLeft: 12_250,
  Countdown: 24_800,
};

/**
 * What an app's production bundle gains from `source`, with React left out.
 * @param {string} source A module such as `export { useCountdown } from '@tminus/hooks'`.
 * @param {URL} from The folder whose packages the source imports.
 * @param {import('vite').Plugin[]} plugins
 */
export async function bundle(source, from, plugins = []) {
  const entry = fileURLToPath(new URL('entry.js', from));
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) => (id === entry ? source : undefined),
      },
      ...plugins,
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: entry,
        external: [/^react(-dom)?($|\/)/],
        preserveEntrySignatures: 'strict',
      },
    },
  });
  const [{ code, modules }] = output;
  return {
    code,
    gzipBytes: gzipSync(code, { level: 9 }).length,
    modules: Object.keys(modules).filter((id) => modules[id].renderedLength > 0),
  };
}
