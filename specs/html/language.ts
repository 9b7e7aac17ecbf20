import { defineLanguage } from '../../src/spec/language';

/** HTML's grammar finds the scripts of Vue and Svelte components too. */
export const html = defineLanguage({
  name: 'html',
  extensions: ['.html', '.htm', '.vue', '.svelte'],
  filetypes: ['html', 'vue', 'svelte'],
  specs: [],
  embeds: true,
});
