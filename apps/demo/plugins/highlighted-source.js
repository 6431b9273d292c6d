import { readFile } from 'node:fs/promises';
import { codeToTokensWithThemes } from 'shiki';
import { DARKER, THEMES } from './code-colors.js';

const QUERY = '?source';

/** Makes `./file.tsx?source` the file's text as coloured tokens, so no highlighter reaches the browser. */
export function highlightedSource() {
  return {
    name: 'highlighted-source',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(QUERY)) return;
      const code = await readFile(id.slice(0, -QUERY.length), 'utf8');
      const lines = await codeToTokensWithThemes(code, { lang: 'tsx', themes: THEMES });
      const colors = [];
      const tokens = [];
      for (const [index, line] of lines.entries()) {
        if (index) tokens.at(-1)[0] += '\n';
        for (const { content, variants } of line) {
          const light = DARKER[variants.light.color] ?? variants.light.color;
          const color = `light-dark(${light}, ${variants.dark.color})`;
          if (!colors.includes(color)) colors.push(color);
          tokens.push([content, colors.indexOf(color)]);
        }
      }
      return `export default ${JSON.stringify({ colors, tokens })};`;
    },
  };
}
