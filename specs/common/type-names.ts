import type { TypeNames } from '../../src/kit';

/** The types that no alias or subclass can make into one another, by the kind of value that they stand for. */
const KINDS = {
  text: 'string str',
  bytes: 'bytes bytearray',
  number: 'number int integer float double',
  bigint: 'bigint',
  boolean: 'boolean bool true false',
  list: 'array readonlyarray list',
  tuple: 'tuple',
  set: 'set frozenset readonlyset',
  map: 'dict map readonlymap',
  function: 'function callable',
  promise: 'promise',
};

const NO_VALUE =
  /^\W*(?:return value: )?(?:void|undefined|never|none|nil|null|nothing|no return|self|this|Promise|asserts)\b/;
/** `bool|void` allows no value too. */
const UNION_WITH_VOID = /[|,]\s*void\s*(?:[|,]|[)\]]?$)/;

/** Comments borrow other languages' words, such as `string` in Python or `mixed` in JSDoc, so specs share these. */
export const TYPE_NAMES: TypeNames = {
  kinds: new Map(Object.entries(KINDS).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind]))),
  absent: /^(?:null|nil|none|undefined|void)$/,
  vague: /^(?:any|unknown|mixed|object|\*|\?|[a-z]|t_\w+)$/,
  noValue: new RegExp(`${NO_VALUE.source}|${UNION_WITH_VOID.source}`, 'i'),
  anyOrNoValue: /^mixed$/,
};
