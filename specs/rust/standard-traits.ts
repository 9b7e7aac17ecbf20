/** The traits that crates often implement, so that a link to a method of such a type can be judged. */
import { words } from '../common/words';

/** They have no methods but those that an `impl` must write, or that `COMMON_METHODS` lists. */
const PLAIN_TRAITS = words(`
  Debug Display Clone Copy Default PartialEq Eq PartialOrd Ord Hash Send Sync Sized Unpin Drop From Into TryFrom
  TryInto AsRef AsMut Borrow BorrowMut FromStr FromIterator IntoIterator Index IndexMut Add Sub Mul Div Rem Neg Not
  BitAnd BitOr BitXor Shl Shr AddAssign SubAssign MulAssign DivAssign RemAssign BitAndAssign BitOrAssign BitXorAssign
  ShlAssign ShrAssign Sum Product Binary Octal LowerHex UpperHex Pointer FusedIterator Future IntoFuture UnwindSafe
  RefUnwindSafe Serialize Deserialize AsFd AsRawFd FromRawFd IntoRawFd Deref DerefMut`);
/** What derives and the standard library's blanket impls give a type without an `impl` in its crate. */
export const COMMON_METHODS = words(`
  clone clone_from default fmt eq ne cmp partial_cmp lt le gt ge min max clamp hash from into try_from try_into
  to_string to_owned borrow borrow_mut into_iter type_id serialize deserialize source`);
/** The methods that the other usual traits provide. */
const PROVIDED = new Map([
  ['Error', words('cause description provide')],
  ['Extend', words('extend_one extend_reserve')],
  ['ToOwned', words('clone_into')],
  ['ExactSizeIterator', words('len is_empty')],
  ['DoubleEndedIterator', words('advance_back_by nth_back rfind rfold try_rfold')],
  ['Read', words('by_ref bytes chain read_buf read_exact read_to_end read_to_string read_vectored take')],
  ['Write', words('by_ref write_all write_char write_fmt write_vectored')],
  [
    'Iterator',
    words(`
  all any by_ref chain cloned collect copied count cycle enumerate filter filter_map find find_map flat_map flatten
  fold for_each fuse inspect is_sorted is_sorted_by is_sorted_by_key last map map_while max_by max_by_key min_by
  min_by_key nth partition peekable position product reduce rev rposition scan size_hint skip skip_while step_by sum
  take take_while try_fold try_for_each unzip zip`),
  ],
]);

export function lacksMember(parent: string, name: string): boolean {
  const trait = parent.slice(parent.lastIndexOf('.') + 1);
  return PLAIN_TRAITS.has(trait) || PROVIDED.get(trait)?.has(name) === false;
}
