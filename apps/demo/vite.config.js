import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/source-aliases.js';
import { highlightedSource } from './highlighted-source.js';

export default defineConfig({
  // Relative addresses let the built site live under any path.
  base: './',
  plugins: [highlightedSource(), react()],
  resolve: { alias: sourceAliases },
  optimizeDeps: { include: ['croner'] },
});
