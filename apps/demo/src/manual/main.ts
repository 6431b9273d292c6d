import { restoreTheme, toggleTheme } from '../site/theme.js';
import { connectSearch } from './search-box.js';

restoreTheme();
document.getElementById('theme')!.addEventListener('click', toggleTheme);
connectSearch(document.querySelector('form')!);
