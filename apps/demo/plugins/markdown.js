import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { createHighlighter } from 'shiki';
import { DARKER, THEMES } from './code-colors.js';

const LANGUAGES = ['tsx', 'ts', 'jsx', 'js', 'css', 'json', 'sh'];

let highlighter;

const textOf = ({ children }) =>
  children.map(({ type, content }) => (type === 'softbreak' ? ' ' : content)).join('');

/**
 * Renders one page. HTML in it stays text.
 * @param toAddress Gives the address on the site of a link within the repository.
 * @returns Its HTML, and its sections as plain text for the search.
 */
export async function renderMarkdown(source, toAddress) {
  highlighter ??= createHighlighter({ themes: Object.values(THEMES), langs: LANGUAGES });
  const { codeToHtml } = await highlighter;
  const markdown = new MarkdownIt({
    highlight: (code, language) =>
      codeToHtml(code.trimEnd(), {
        lang: LANGUAGES.includes(language) ? language : 'text',
        themes: THEMES,
        defaultColor: 'light-dark()',
        colorReplacements: Object.fromEntries(
          Object.entries(DARKER).map(([from, to]) => [from.toLowerCase(), to]),
        ),
        tabindex: false,
      }),
  });
  // A wide table scrolls, which a keyboard can do only if it can get there.
  markdown.renderer.rules.table_open = () =>
    '<div class="table" tabindex="0" role="group" aria-label="Table"><table>';
  markdown.renderer.rules.table_close = () => '</table></div>';

  const tokens = markdown.parse(source, {});
  const slugger = new Slugger();
  const sections = [];
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1];
    if (token.type === 'heading_open') {
      sections.push({ heading: textOf(next), anchor: slugger.slug(textOf(next)), text: '' });
      token.attrSet('id', sections.at(-1).anchor);
    }
    // An empty corner is no heading.
    if (token.type === 'th_open' && !next.content) token.tag = tokens[index + 2].tag = 'td';
    if (token.type !== 'inline') continue;
    if (tokens[index - 1].type !== 'heading_open') sections.at(-1).text += `${textOf(token)} `;
    for (const child of token.children) {
      const name = { link_open: 'href', image: 'src' }[child.type];
      if (name && !/^(\w+:|#)/.test(child.attrGet(name)))
        child.attrSet(name, toAddress(child.attrGet(name)));
      // The plugin writes the image itself.
      if (child.type === 'image') child.attrSet('vite-ignore', '');
    }
  }
  return { html: markdown.renderer.render(tokens, markdown.options, {}), sections };
}

export const { escapeHtml } = new MarkdownIt().utils;
