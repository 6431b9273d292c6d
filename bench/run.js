// Usage: npm run bench -- [--rounds 3] [--quick] [scene ...]
// Prints Markdown, and fails if a target is missed.
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { bundle } from '../scripts/bundle-size.js';
import { launch } from '../test/support/launch.js';
import { serveFolder } from '../test/support/serve.js';
import { measure, median } from './measure.js';
import { BUNDLES, SCENES, TARGETS } from './scenes.js';

const HEADINGS = {
  main: 'main thread, ms/s',
  all: 'all processes, ms/s',
  frame: 'main thread, ms/frame',
  wakeUps: 'wake-ups/s',
  frameCallbacks: 'frame callbacks/s',
  layouts: 'layouts/s',
  blockedFrames: 'frames that differ',
  rerender: 'render, ms',
  mount: 'mount, ms',
  heap: 'heap, MB',
  behind: 'behind, s',
  completions: 'completions',
  earliest: 'earliest, ms',
  lateness: 'median, ms',
  latest: 'latest, ms',
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, quick: { type: 'boolean' } },
});
const names = positionals.length ? positionals : Object.keys(SCENES);
const unknown = names.find((name) => !SCENES[name]);
if (unknown)
  throw new Error(`There is no scene "${unknown}". Use any of: ${Object.keys(SCENES).join(', ')}`);
if (!(+values.rounds >= 1)) throw new Error(`--rounds cannot be ${values.rounds}. Use 1 or more.`);

const show = (cell) =>
  typeof cell === 'number'
    ? cell.toLocaleString(
        'en',
        Math.abs(cell) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
      )
    : cell;

function printTable(head, rows) {
  for (const row of [head, head.map(() => '---'), ...rows])
    console.log(`| ${row.map(show).join(' | ')} |`);
  console.log();
}

/** For trying a change: too short a window for a figure to publish, and without the dearest peer. */
const shortened = (scene) => ({
  ...scene,
  seconds: scene.completes ? scene.seconds : Math.min(scene.seconds, 4),
  libraries: scene.libraries.filter((library) => library !== 'ark-ui'),
});

/** Libraries take turns within each round, so that a slow spell of the machine falls on them all. */
async function runScene(browser, url, scene) {
  const rounds = [];
  const count = values.quick ? +values.rounds : Math.max(+values.rounds, scene.leastRounds ?? 0);
  for (let round = 0; round < count; round++) {
    rounds.push({});
    for (const library of scene.libraries)
      rounds[round][library] = await measure(browser, url, library, scene);
  }
  const summarise = (library, metric) => {
    const all = rounds.map((round) => round[library][metric]);
    return metric === 'earliest'
      ? Math.min(...all)
      : metric === 'latest'
        ? Math.max(...all)
        : median(all);
  };
  return Object.fromEntries(
    scene.libraries.map((library) => [
      library,
      Object.fromEntries(scene.columns.map((metric) => [metric, summarise(library, metric)])),
    ]),
  );
}

const root = fileURLToPath(new URL('.', import.meta.url));
await build({ root, base: './', logLevel: 'error' });
const server = await serveFolder(`${root}dist`);
const browser = await launch('chrome', { throttling: true });
const results = { sizes: {} };

try {
  console.log(
    `${await browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${values.rounds} rounds\n`,
  );
  for (const name of names) {
    const scene = values.quick ? shortened(SCENES[name]) : SCENES[name];
    results[name] = await runScene(browser, server.url, scene);
    printTable(
      [scene.title, ...scene.columns.map((metric) => HEADINGS[metric])],
      Object.entries(results[name]).map(([library, result]) => [library, ...Object.values(result)]),
    );
  }
} finally {
  await browser.close();
  await server.close();
}

for (const [name, source] of Object.entries(BUNDLES))
  results.sizes[name] = (await bundle(source, new URL('.', import.meta.url))).gzipBytes;
printTable(['Bundle', 'gzip, bytes'], Object.entries(results.sizes));

const verdicts = TARGETS.filter(([, needs]) => needs.every((name) => results[name])).map(
  ([name, , workOut, limit]) => {
    const value = workOut(results);
    const { least } = limit;
    const isMet = least ? value >= least : value <= limit;
    return [name, value, least ? `${least} or more` : limit, isMet ? 'met' : '**missed**'];
  },
);
printTable(['Target', 'measured', 'limit', ''], verdicts);
process.exitCode = verdicts.every((row) => row.at(-1) === 'met') ? 0 : 1;
