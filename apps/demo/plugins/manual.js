import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';
import { escapeHtml, renderMarkdown } from './markdown.js';

const path = (relative) => normalizePath(fileURLToPath(new URL(relative, import.meta.url)));
const read = (file, encoding) => readFileSync(path(`../../../${file}`), encoding);

/** The name in `manual/` of a file of the repository. */
function nameOf(file) {
  if (file === 'README.md') return 'index.html';
  if (file.endsWith('.png')) return posix.basename(file);
  return file.endsWith('.md')
    ? `${posix.basename(file, '.md')}.html`
    : `file-${file.replace(/\W+/g, '-')}.html`;
}

/** A file that the manual links to is a page too, since the site has no repository to point at. */
const asMarkdown = (file) =>
  file.endsWith('.md')
    ? read(file, 'utf8')
    : `# ${posix.basename(file)}\n\n\`${file}\`\n\n~~~~${posix.extname(file).slice(1)}\n${read(file, 'utf8')}~~~~\n`;

function layOut(page, chapters) {
  const links = chapters.map(
    ({ name, title }) =>
      `<li><a href="${name}"${name === page.name ? ' aria-current="page"' : ''}>${escapeHtml(title)}</a></li>`,
  );
  const slots = { title: escapeHtml(page.title), chapters: links.join(''), content: page.html };
  return readFileSync(path('manual.html'), 'utf8').replace(
    /\{\{(\w+)\}\}/g,
    (_, slot) => slots[slot],
  );
}

/** Every file of the manual by its name: the README, and all that links lead to from there. */
async function buildManual() {
  const sources = new Set(['README.md']);
  const files = new Map();
  const pages = [];
  for (const file of sources) {
    const name = nameOf(file);
    if (name.endsWith('.png')) {
      files.set(name, read(file));
      continue;
    }
    const { html, sections } = await renderMarkdown(asMarkdown(file), (link) => {
      const [target, anchor] = link.split('#');
      const linked = posix.join(posix.dirname(file), target);
      sources.add(linked);
      return nameOf(linked) + (anchor ? `#${anchor}` : '');
    });
    pages.push({
      file,
      name,
      html,
      sections,
      title: file === 'README.md' ? 'Overview' : sections[0].heading,
    });
  }

  // The README ends with the table of pages, which gives their order.
  const place = ({ file }) => read('README.md', 'utf8').lastIndexOf(`(${file})`);
  const chapters = pages
    .filter(({ file }) => file.endsWith('.md'))
    .sort((a, b) => place(a) - place(b));
  for (const page of pages) files.set(page.name, layOut(page, chapters));
  const entries = chapters.flatMap(({ name, title, sections }) =>
    sections.map(({ anchor, heading, text }) => ({
      id: `${name}#${anchor}`,
      title,
      heading,
      text,
    })),
  );
  return files.set('search.json', JSON.stringify(entries));
}

/** Makes the README and `docs/` static pages under `manual/`, which the front page never loads. */
export function manual() {
  const folder = path('../manual/');
  let files = new Map();
  const fileAt = (id) => (id.startsWith(folder) ? files.get(id.slice(folder.length)) : undefined);

  return {
    name: 'manual',
    enforce: 'pre',
    async config(_, { command }) {
      if (command !== 'build') return;
      files = await buildManual();
      const pages = [...files.keys()].filter((name) => name.endsWith('.html'));
      return {
        build: {
          rolldownOptions: {
            input: [path('../index.html'), ...pages.map((name) => folder + name)],
          },
        },
      };
    },
    resolveId: (id) => (fileAt(id) ? id : undefined),
    load: fileAt,
    generateBundle() {
      for (const [name, source] of files)
        if (!name.endsWith('.html'))
          this.emitFile({ type: 'asset', fileName: `manual/${name}`, source });
    },
    configureServer(server) {
      server.middlewares.use('/manual', async (request, response, next) => {
        const name = request.url.slice(1).split('?')[0] || 'index.html';
        const file = await buildManual().then((built) => built.get(name), next);
        if (!file) return next();
        if (!name.endsWith('.html')) return response.end(file);
        response.setHeader('Content-Type', 'text/html');
        response.end(await server.transformIndexHtml(`/manual/${name}`, file));
      });
    },
  };
}
