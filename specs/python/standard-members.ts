/** The standard classes that projects often extend, so that a link to a member of such a class can be judged. */
import { words } from '../common/words';

const PARENTS = words(`
  dict list tuple set frozenset property type ABCMeta Dict List Tuple Set FrozenSet OrderedDict defaultdict deque
  namedtuple NamedTuple TypedDict Mapping MutableMapping Sequence MutableSequence AbstractSet MutableSet Collection
  Container Sized Hashable Callable Iterable Iterator Generator AsyncIterable AsyncIterator Awaitable ContextManager
  AbstractContextManager AbstractAsyncContextManager Enum Flag IOBase RawIOBase BufferedIOBase TextIOBase
  BaseException Exception AttributeError IOError KeyError LookupError OSError RuntimeError TypeError ValueError
  Warning DeprecationWarning RuntimeWarning UserWarning`);
/** Every public member that one of those has. */
const MEMBERS = words(`
  add add_note append appendleft args characters_written clear close closed copy count default_factory deleter detach
  difference difference_update discard encoding errno errors extend extendleft fdel fget filename filename2 fileno
  flush fromkeys fset get getter index insert intersection intersection_update isatty isdisjoint issubset issuperset
  items keys maxlen move_to_end mro name newlines obj pop popitem popleft read read1 readable readall readinto
  readinto1 readline readlines register remove reverse rotate seek seekable send setdefault setter sort strerror
  symmetric_difference symmetric_difference_update tell throw truncate union update value values winerror
  with_traceback writable write writelines`);

export function standardClassLacks(parent: string, name: string): boolean {
  const type = parent.replace(/^(?:builtins|typing|collections\.abc|collections|contextlib|abc|enum|io)\./, '');
  return PARENTS.has(type) && !MEMBERS.has(name) && !name.startsWith('_');
}
