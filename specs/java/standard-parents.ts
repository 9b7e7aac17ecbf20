/** The JDK's types that projects often extend, so that a link to a member of such a class can be judged. */
import { words } from '../common/words';

const WITHOUT_MEMBERS = words('Serializable Cloneable RandomAccess Object EventListener');
const PARENTS = words(`
  AutoCloseable Closeable Flushable Iterable Iterator ListIterator Comparable Comparator Runnable Callable
  CharSequence Appendable Number Collection List Set Map Map.Entry Queue Deque AbstractCollection AbstractList
  AbstractSet AbstractMap ArrayList HashMap HashSet LinkedHashMap Throwable Exception RuntimeException Error
  IOException IllegalArgumentException IllegalStateException UnsupportedOperationException InputStream OutputStream
  FilterInputStream FilterOutputStream Reader Writer EventObject Executor ThreadFactory Function BiFunction Supplier
  Consumer BiConsumer Predicate BiPredicate`);
/** Every member that one of those has. */
const MEMBERS = words(`
  accept add addAll addFirst addLast addSuppressed and andThen append apply available byteValue call charAt chars
  clear close codePoints compare compareTo comparing comparingByKey comparingByValue comparingDouble comparingInt
  comparingLong compose compute computeIfAbsent computeIfPresent contains containsAll containsKey containsValue copyOf
  descendingIterator doubleValue element ensureCapacity entry entrySet execute fillInStackTrace firstEntry floatValue
  flush forEach forEachRemaining get getCause getChars getFirst getKey getLast getLocalizedMessage getMessage
  getOrDefault getSource getStackTrace getSuppressed getValue hasNext hasPrevious identity in indexOf initCause
  intValue isEmpty isEqual iterator keySet lastEntry lastIndexOf length listIterator lock longValue mark markSupported
  merge modCount naturalOrder negate newThread next nextIndex not nullInputStream nullOutputStream nullReader
  nullWriter nullsFirst nullsLast of ofEntries offer offerFirst offerLast or out parallelStream peek peekFirst
  peekLast poll pollFirst pollFirstEntry pollLast pollLastEntry pop previous previousIndex printStackTrace push put
  putAll putFirst putIfAbsent putLast read readAllAsString readAllBytes readAllLines readNBytes ready remove removeAll
  removeEldestEntry removeFirst removeFirstOccurrence removeIf removeLast removeLastOccurrence removeRange replace
  replaceAll reset retainAll reverseOrder reversed run sequencedEntrySet sequencedKeySet sequencedValues set
  setStackTrace setValue shortValue size skip skipNBytes sort source spliterator stream subList subSequence test
  thenComparing thenComparingDouble thenComparingInt thenComparingLong toArray transferTo trimToSize values write
  Entry SimpleEntry SimpleImmutableEntry`);

export function lacksMember(parent: string, name: string): boolean {
  const type = parent.replace(/^java\.(?:[a-z]+\.)+/, '');
  return WITHOUT_MEMBERS.has(type) || (PARENTS.has(type) && !MEMBERS.has(name));
}
