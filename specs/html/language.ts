import { defineLanguage } from '../../src/kit';

/** HTML's grammar finds the scripts of Vue and Svelte components too. */
export const html = defineLanguage({
  name: 'html',
  specs: [],
  files: { extensions: ['.html', '.htm', '.vue', '.svelte'], filetypes: ['html', 'vue', 'svelte'] },
});
