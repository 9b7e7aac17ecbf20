export const ADD = 'function add(a, b) {\n  return a + b;\n}\n';

export const ADD_DOC = `/**
 * The add description
 * @function add
 * @param {any} a - The a param
 * @param {any} b - The b param
 * @returns {any} The result
 */
`;

/** A function without parameters, and what generate makes of it. */
export const bare = (name) => `function ${name}() {}\n`;
export const documented = (name) => `/**\n * The ${name} description\n * @function ${name}\n */\n${bare(name)}`;
