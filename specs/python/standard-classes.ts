/** The standard classes that projects extend: which methods they document, and which members they have. */
import { words } from '../common/words';

/** `__len__ __iter__` for `len iter` */
const special = (names: string): string => names.replace(/\w+/g, '__$&__');
/** `__add__ __radd__ __iadd__` for `add` */
const operators = (names: string): string => names.replace(/\w+/g, '__$&__ __r$&__ __i$&__');

const OBJECT = words(
  special(`repr str format hash eq ne lt le gt ge getattribute setattr delattr dir sizeof
    reduce reduce_ex getstate init_subclass subclasshook`),
);

const SIZED = special('len iter contains');
const INDEXED = `${SIZED} ${special('getitem setitem delitem reversed')}`;
const MAPPING = 'get items keys values';
const MUTABLE_MAPPING = `${MAPPING} clear pop popitem setdefault update`;
const DICT = `${MUTABLE_MAPPING} ${INDEXED} ${operators('or')} copy fromkeys`;
const SEQUENCE = 'count index';
const MUTABLE_SEQUENCE = `${SEQUENCE} append clear extend insert pop remove reverse`;
const TUPLE = `${SEQUENCE} ${SIZED} __getitem__ ${operators('add mul')}`;
const LIST = `${MUTABLE_SEQUENCE} ${TUPLE} ${INDEXED} copy sort`;
const MUTABLE_SET = 'isdisjoint add clear discard pop remove';
const FROZEN_SET = `${SIZED} ${operators('and or sub xor')}
  copy difference intersection isdisjoint issubset issuperset symmetric_difference union`;
const SET = `${FROZEN_SET} ${MUTABLE_SET} update difference_update intersection_update symmetric_difference_update`;
const EXCEPTION = 'add_note with_traceback';
const NUMBER = `${operators('add sub mul truediv floordiv mod divmod pow')}
  ${special('abs bool ceil floor float int neg pos round trunc')}`;
const HANDLER = 'acquire close createLock emit filter flush format handle handleError release setFormatter setLevel';
const STREAM = `${special('iter next')} close detach fileno flush isatty read readable readall readline readlines
  seek seekable tell truncate writable write writelines`;

interface StandardClass {
  /** The methods for which `help()` shows the class's text, where that is known. */
  readonly documented?: string;
  /** All of its other public members. Without this list, the class may have any member. */
  readonly others?: string;
}

/** Each key lists classes that share a row. A row has the members of all of them. */
const CLASSES: Readonly<Record<string, StandardClass>> = {
  'type ABCMeta EnumMeta': {
    documented: `mro ${special('call instancecheck subclasscheck prepare')}`,
    others: 'register',
  },
  property: {
    documented: `getter setter deleter ${special('get set delete set_name')}`,
    others: 'fdel fget fset member',
  },
  'dict Dict': { documented: DICT, others: '' },
  TypedDict: { others: DICT },
  'OrderedDict defaultdict DefaultDict Counter': {
    documented: `${DICT} move_to_end ${special('missing copy')}`,
    others: 'default_factory elements most_common subtract total',
  },
  Mapping: { documented: MAPPING, others: '' },
  MutableMapping: { documented: MUTABLE_MAPPING, others: '' },
  'UserDict ChainMap WeakKeyDictionary WeakValueDictionary': { documented: MUTABLE_MAPPING },
  'list List': { documented: LIST, others: '' },
  'deque Deque': { documented: `${LIST} appendleft extendleft popleft rotate`, others: 'maxlen' },
  'tuple Tuple namedtuple NamedTuple': { documented: TUPLE, others: '' },
  Sequence: { documented: SEQUENCE, others: '' },
  'MutableSequence UserList': { documented: MUTABLE_SEQUENCE, others: 'copy data sort' },
  set: { documented: SET, others: '' },
  'frozenset FrozenSet': { documented: FROZEN_SET, others: '' },
  // `typing.Set` is `set`, but `collections.abc.Set` is not.
  'Set AbstractSet': { documented: 'isdisjoint', others: SET },
  MutableSet: { documented: MUTABLE_SET, others: '' },
  'Collection Container Sized Hashable Callable Iterable AsyncIterable Awaitable': { others: '' },
  'str bytes unicode StrEnum': {
    documented: `${TUPLE} ${operators('mod')} capitalize casefold center decode encode endswith find format join lower
      lstrip partition replace rpartition rsplit rstrip split splitlines startswith strip title translate upper`,
  },
  'int IntEnum IntFlag': {
    documented: `${NUMBER} ${operators('and or xor lshift rshift')} ${special('index invert')} to_bytes`,
  },
  'float complex Decimal': { documented: NUMBER },
  'Enum Flag': { others: 'name value' },
  'BaseException Exception': { documented: EXCEPTION, others: 'args' },
  'KeyError LookupError RuntimeError TypeError ValueError': { others: `${EXCEPTION} args` },
  'Warning DeprecationWarning RuntimeWarning UserWarning': { others: `${EXCEPTION} args` },
  AttributeError: { others: `${EXCEPTION} args name obj` },
  'OSError IOError': { others: `${EXCEPTION} args characters_written errno filename filename2 strerror winerror` },
  'Iterator Generator': { documented: '__next__ close send throw', others: '' },
  'AsyncIterator AsyncGenerator': { documented: '__anext__ aclose asend athrow', others: '' },
  'AbstractContextManager ContextManager': { documented: special('enter exit'), others: '' },
  'AbstractAsyncContextManager AsyncContextManager': { documented: special('aenter aexit'), others: '' },
  PathLike: { documented: '__fspath__' },
  'IOBase RawIOBase BufferedIOBase TextIOBase': {
    documented: STREAM,
    others: 'closed encoding errors newlines read1 readinto readinto1',
  },
  'BytesIO StringIO TextIOWrapper': { documented: STREAM },
  'Thread Process': { documented: 'run start join is_alive terminate' },
  'TestCase IsolatedAsyncioTestCase': { documented: 'setUp tearDown setUpClass tearDownClass shortDescription' },
  'Handler StreamHandler FileHandler': { documented: HANDLER },
  Formatter: { documented: 'format formatException formatStack formatTime usesTime' },
  Filter: { documented: 'filter' },
  'Logger LoggerAdapter': {
    documented: 'debug info warning error exception critical log process handle findCaller makeRecord',
  },
  'JSONEncoder JSONDecoder': { documented: 'default encode iterencode decode raw_decode' },
  ArgumentParser: { documented: 'add_argument error' },
  'NodeVisitor NodeTransformer': { documented: 'visit generic_visit' },
  Cmd: { documented: 'cmdloop default emptyline onecmd precmd postcmd preloop postloop' },
  'BaseHTTPRequestHandler SimpleHTTPRequestHandler': {
    documented: 'handle end_headers log_error log_message log_request send_error',
  },
};

const rowOf = new Map(
  Object.entries(CLASSES).flatMap(([classes, row]) => classes.split(' ').map((name) => [name, row] as const)),
);

export function isObjectMethod(method: string): boolean {
  return OBJECT.has(method);
}

/** Whether a base, given by its dotted name, documents a method. Nothing is known of a base that is not listed. */
export function standardBaseHas(base: string, method: string): boolean | undefined {
  const documented = rowOf.get(base.slice(base.lastIndexOf('.') + 1))?.documented;
  return documented === undefined ? undefined : words(documented).has(method);
}

/** Whether a base surely has no member of a name. Another project's class of the same name may have any. */
export function standardClassLacks(base: string, name: string): boolean {
  const type = base.replace(/^(?:builtins|typing|collections\.abc|collections|contextlib|abc|enum|io)\./, '');
  const { documented = '', others } = rowOf.get(type) ?? {};
  return others !== undefined && !name.startsWith('_') && !words(`${documented} ${others}`).has(name);
}
