import type { LanguageFacts } from '../../src/kit';
import { maskQuotedScripts } from './quoted-scripts';

/** HTML's grammar finds the scripts of Vue and Svelte components too. */
export const html: LanguageFacts = {
  // After `<!-- <script>`, a browser no longer ends the script at its `</script>`.
  comments: { reservedInScripts: ['</script', '<!--'] },
  recovery: { mask: maskQuotedScripts },
};
