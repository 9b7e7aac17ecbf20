import { defineLanguage } from '../../src/kit';
import { maskQuotedScripts } from './quoted-scripts';

/** HTML's grammar finds the scripts of Vue and Svelte components too. */
export const html = defineLanguage({
  name: 'html',
  specs: [],
  files: { extensions: ['.html', '.htm', '.vue', '.svelte'], filetypes: ['html', 'vue', 'svelte'] },
  recovery: { mask: maskQuotedScripts },
});
