// Compares the patterns of `match?`, `lua-match?` and `gsub!` with what a real Neovim makes of them.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import fc from 'fast-check';
import { importSource } from '../../scripts/import-source.mjs';
import { folderWith, read } from '../support/files.mjs';
import { homeIn, NVIM } from '../support/nvim.mjs';

const { fromVimPattern } = await importSource('src/query/patterns/vim.ts');
const { luaFind, luaSubstitute } = await importSource('src/query/patterns/lua.ts');

const words = (strings) => strings.raw[0].trim().split(/\s+/);

const TEXTS = [
  ...words`a b A ab aB ba aa abc aab abab Ab1 a_b a-b a.b a*b *a a+ a=b (a) [a] {a} a|b ^a a$ @a a\b 12 é É aé ß function`,
  ...['', 'a b', 'a\tb', 'a\nb', 'b a!', 'fu', '%a', '~', '<a>', 'a/b', '𐐀'],
];

/** For each pattern, the answer to each text; or false, where Neovim refuses the pattern. */
function askNeovim(patterns, answer) {
  const folder = folderWith({
    'asked.json': { patterns, texts: TEXTS },
    'ask.lua': `
      local asked, answers = vim.json.decode(io.open("asked.json"):read("*a")), {}
      for index, pattern in ipairs(asked.patterns) do
        local ok, each = pcall(vim.tbl_map, function(text) return ${answer} end, asked.texts)
        answers[index] = ok and each
      end
      vim.fn.writefile({ vim.json.encode(answers) }, "answers.json")`,
  });
  const options = { cwd: folder, env: { ...process.env, ...homeIn(folder) }, stdio: 'pipe' };
  execFileSync(NVIM, ['--headless', '--clean', '-c', 'luafile ask.lua', '-c', 'quit'], options);
  return JSON.parse(read(folder, 'answers.json'));
}

/** Each of `listed` must be valid and agree. Each of `random` that is valid must agree, or be refused as unsupported. */
function assertAgrees({ listed, random }, answer, compile) {
  const patterns = [...listed, ...random];
  const answers = askNeovim(patterns, answer);
  const differences = patterns.flatMap((pattern, index) => {
    const isListed = index < listed.length;
    if (!answers[index]) return isListed ? `${pattern} is invalid` : [];
    try {
      const ours = compile(pattern);
      const text = TEXTS.find((each, at) => ours(each) !== answers[index][at]);
      return text === undefined ? [] : `${pattern} on ${JSON.stringify(text)}`;
    } catch (error) {
      return !isListed && /not supported/.test(error.message) ? [] : `${pattern}: ${error.message}`;
    }
  });
  assert.deepEqual(differences, []);
  assert.ok(answers.filter(Boolean).length > patterns.length / 3, 'too few of the random patterns are valid');
}

function randomPatterns(pieces) {
  const pattern = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''));
  return fc.sample(pattern, { seed: 10, numRuns: 1500 });
}

const VIM = {
  listed: words`
    ^[[:upper:]] [[:lower:][:digit:]]$ [^[:alpha:]] [[:punct:]] [[:space:]] [[:keyword:]]{2} []a] [^]a] [a-] [\]] [\w]
    [\d97] [\x41-\x42] ^ab=$ ^ab?c ^a(b)@! a(b)@= (a)@<!b (a)@<=b ^(a*)@>a ^a{-1,}b ^a{2} ^a{,1}b ^a{2,1}b a{-}b ^a{}$
    a\zsb a\zeb \Va.b \Va\.b \V^a \V\^a\$ \Ma*b \Ma\*b \ma+ \ma\+b \m^\(a\|b\)\1 \m*a \m^*a \ma$b \ma^ \m^a\{2\}
    \m\%(a\)\@<=b \va\V.\vb \cAB \c[A-B]$ a\Cb <a b> <\k+>$ ^\K ^\i+$ ^\f+$ ^\p+$ ^\h\w*$ \d \D \s \S\s \u \U \l \L \a
    \A \x \o a.b a\nb a\_sb a\_.b a\_[x]b a\tb \%a %d97 %x41 %u00e9 %^a%$ ^fu%[nction]$ .*b&a (ab)\1 ^%(a|b)+$ ^.$
    \(a\) \[a \{a a\|b a\+ a\=b \@a \<a\> \~ a\\b a/b a-b a! + = ( . * ^ $
  `,
  random: randomPatterns([
    ...words`a a b A . ^ $ * + = ? | ( ) (a) %(ab) (a|b) {2} {-1,} {,1} @= @! < > [ab] [^a] [[:upper:]] \d \w \s \u`,
    ...words`\zs \v \m \M \V \c \( \) \| \+ \. \* \$ \^ \< \> \= - _ é`,
  ]),
};

const LUA = {
  listed: words`
    ^%l+$ %u %A %d%d %p %s %W ^a-b a?b a*$ [a-b] [^%a] []a] [%]] [a-] [%w_]+ %f[%w]b %f[%W] %f[%z] (a)%1 a%.b a$b a^ *a
    ^.$ ^..$ é+ a) %% (a)(b?) %$
  `,
  random: randomPatterns(words`a a b A %a %A %d %s %. ^ $ * + - ? (a) (%a+) [ab] [^a] %f[%a] { | \ .+`),
};

test('match? agrees with vim.regex', () => {
  // The rule of Neovim's own predicate for where "very magic" is added.
  const magic = String.raw`(#pattern < 2 or pattern:find("^\\[vmMV]")) and pattern or "\\v" .. pattern`;
  assertAgrees(VIM, `vim.regex(${magic}):match_str(text) ~= nil`, (pattern) => {
    const regExp = fromVimPattern(pattern);
    return (text) => regExp.test(text);
  });
});

test('lua-match? agrees with string.find', () => assertAgrees(LUA, 'text:find(pattern) ~= nil', luaFind));

test('gsub! agrees with string.gsub', () => {
  const listed = words`a ^a a$ %a+ (%a)(%w*) .*%.(.*) [%p%s]+ é (a-)b`;
  const replacement = '<%1|%0|%%|$&>';
  assertAgrees({ listed, random: [] }, `(text:gsub(pattern, "${replacement}"))`, (pattern) =>
    luaSubstitute(pattern, replacement),
  );
});

test("JavaScript's groups, which are errors in Vim, keep their meaning", () => {
  const matched = (pattern) => ['new', 'news', 'renew'].filter((text) => fromVimPattern(pattern).test(text));
  assert.deepEqual(matched('^(?!new$)'), ['news', 'renew']);
  assert.deepEqual(matched('(?<=re)(?:new)+?'), ['renew']);
});
