/** `#ifdef A`, `#elif B`, `#endif` */
export const CONDITIONALS = { opens: /^#\s*if/, divides: /^#\s*el(?:se|if)/, closes: /^#\s*endif/ };
