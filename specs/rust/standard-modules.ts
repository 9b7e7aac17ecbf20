/** What the standard library's usual modules export, so that `use std::path::*` does not hide every broken link. */
import type { Steps } from '../../src/kit';
import { wordTable } from '../common/words';

/** The public names of each module or enum in `std`, `core` and `alloc` together, stable or not, as of Rust 1.95. */
const exportsOf = wordTable({
  any: 'Any TypeId try_as_dyn try_as_dyn_mut type_name type_name_of_val',
  borrow: 'Borrow BorrowMut Cow ToOwned',
  cell: 'BorrowError BorrowMutError Cell CloneFromCell LazyCell OnceCell Ref RefCell RefMut SyncUnsafeCell UnsafeCell',
  cmp: `Eq Ord Ordering PartialEq PartialOrd Reverse max max_by max_by_key min min_by min_by_key minmax minmax_by
    minmax_by_key`,
  collections: `BTreeMap BTreeSet BinaryHeap HashMap HashSet LinkedList TryReserveError TryReserveErrorKind VecDeque
    binary_heap btree_map btree_set hash_map hash_set linked_list vec_deque`,
  'collections::hash_map': `DefaultHasher Drain Entry ExtractIf HashMap IntoIter IntoKeys IntoValues Iter IterMut Keys
    OccupiedEntry OccupiedError RandomState VacantEntry Values ValuesMut`,
  convert: 'AsMut AsRef FloatToInt From Infallible Into TryFrom TryInto identity',
  error: 'Error Report Request Source request_ref request_value',
  'f32::consts': `E EULER_GAMMA FRAC_1_PI FRAC_1_SQRT_2 FRAC_1_SQRT_2PI FRAC_1_SQRT_3 FRAC_1_SQRT_5 FRAC_1_SQRT_PI
    FRAC_2_PI FRAC_2_SQRT_PI FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8 GOLDEN_RATIO LN_10 LN_2 LOG10_2 LOG10_E
    LOG2_10 LOG2_E PI SQRT_2 SQRT_3 SQRT_5 TAU`,
  'f64::consts': `E EULER_GAMMA FRAC_1_PI FRAC_1_SQRT_2 FRAC_1_SQRT_2PI FRAC_1_SQRT_3 FRAC_1_SQRT_5 FRAC_1_SQRT_PI
    FRAC_2_PI FRAC_2_SQRT_PI FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8 GOLDEN_RATIO LN_10 LN_2 LOG10_2 LOG10_E
    LOG2_10 LOG2_E PI SQRT_2 SQRT_3 SQRT_5 TAU`,
  ffi: `CStr CString FromBytesUntilNulError FromBytesWithNulError FromVecWithNulError IntoStringError NulError OsStr
    OsString VaArgSafe VaList c_char c_double c_float c_int c_long c_longlong c_ptrdiff_t c_schar c_short c_size_t
    c_ssize_t c_str c_uchar c_uint c_ulong c_ulonglong c_ushort c_void os_str va_list`,
  fmt: `Alignment Arguments Binary Debug DebugAsHex DebugList DebugMap DebugSet DebugStruct DebugTuple Display Error
    Formatter FormattingOptions FromFn LowerExp LowerHex NumBuffer NumBufferTrait Octal Pointer Result Sign UpperExp
    UpperHex Write format from_fn write`,
  fs: `Dir DirBuilder DirEntry File FileTimes FileType Metadata OpenOptions Permissions ReadDir TryLockError
    canonicalize copy create_dir create_dir_all exists hard_link metadata read read_dir read_link read_to_string
    remove_dir remove_dir_all remove_file rename set_permissions set_permissions_nofollow set_times set_times_nofollow
    soft_link symlink_metadata write`,
  future: 'AsyncDrop Future IntoFuture Pending PollFn Ready async_drop_in_place join pending poll_fn ready',
  hash: 'BuildHasher BuildHasherDefault DefaultHasher Hash Hasher RandomState SipHasher',
  io: `BorrowedBuf BorrowedCursor BufRead BufReader BufWriter Bytes Chain Cursor Empty Error ErrorKind IntoInnerError
    IoSlice IoSliceMut IsTerminal LineWriter Lines PipeReader PipeWriter RawOsError Read Repeat Result Seek SeekFrom
    Sink Split Stderr StderrLock Stdin StdinLock Stdout StdoutLock Take Write WriterPanicked const_error copy empty pipe
    prelude read_to_string repeat sink stderr stdin stdout`,
  'io::prelude': 'BufRead Read Seek Write',
  iter: `ArrayChunks ByRefSized Chain Cloned Copied Cycle DoubleEndedIterator Empty Enumerate ExactSizeIterator Extend
    Filter FilterMap FlatMap Flatten FromCoroutine FromFn FromIterator Fuse FusedIterator Inspect Intersperse
    IntersperseWith IntoIterator Iterator Map MapWhile MapWindows Once OnceWith Peekable Product Repeat RepeatN
    RepeatWith Rev Scan Skip SkipWhile Step StepBy Successors Sum Take TakeWhile TrustedLen TrustedStep Zip chain empty
    from_coroutine from_fn iter once once_with repeat repeat_n repeat_with successors zip`,
  marker: `CoercePointee ConstParamTy ConstParamTy_ Copy Destruct DiscriminantKind FnPtr Freeze MetaSized
    PhantomContravariant PhantomContravariantLifetime PhantomCovariant PhantomCovariantLifetime PhantomData
    PhantomInvariant PhantomInvariantLifetime PhantomPinned PointeeSized Send Sized StructuralPartialEq Sync Tuple Unpin
    UnsafeUnpin Unsize Variance variance`,
  mem: `Assume Discriminant DropGuard ManuallyDrop MaybeDangling MaybeUninit TransmuteFrom align_of align_of_val
    align_of_val_raw conjure_zst copy discriminant drop forget forget_unsized min_align_of min_align_of_val needs_drop
    offset_of replace size_of size_of_val size_of_val_raw swap take transmute transmute_copy type_info uninitialized
    variant_count zeroed`,
  net: `AddrParseError Incoming IntoIncoming IpAddr Ipv4Addr Ipv6Addr Ipv6MulticastScope Shutdown SocketAddr
    SocketAddrV4 SocketAddrV6 TcpListener TcpStream ToSocketAddrs UdpSocket hostname`,
  num: `FpCategory IntErrorKind NonZero NonZeroI128 NonZeroI16 NonZeroI32 NonZeroI64 NonZeroI8 NonZeroIsize NonZeroU128
    NonZeroU16 NonZeroU32 NonZeroU64 NonZeroU8 NonZeroUsize ParseFloatError ParseIntError Saturating TryFromIntError
    Wrapping ZeroablePrimitive`,
  ops: `Add AddAssign AsyncFn AsyncFnMut AsyncFnOnce BitAnd BitAndAssign BitOr BitOrAssign BitXor BitXorAssign Bound
    CoerceShared CoerceUnsized ControlFlow Coroutine CoroutineState Deref DerefMut DerefPure DispatchFromDyn Div
    DivAssign Drop Fn FnMut FnOnce FromResidual Index IndexMut IntoBounds Mul MulAssign Neg Not OneSidedRange
    OneSidedRangeBound Range RangeBounds RangeFrom RangeFull RangeInclusive RangeTo RangeToInclusive Reborrow Receiver
    Rem RemAssign Residual Shl ShlAssign Shr ShrAssign Sub SubAssign Try Yeet`,
  'os::raw': `c_char c_double c_float c_int c_long c_longlong c_schar c_short c_uchar c_uint c_ulong c_ulonglong
    c_ushort c_void`,
  path: `Ancestors Component Components Display Iter MAIN_SEPARATOR MAIN_SEPARATOR_STR NormalizeError Path PathBuf
    Prefix PrefixComponent StripPrefixError absolute is_separator`,
  pin: 'Pin PinCoerceUnsized UnsafePinned pin',
  process: `Child ChildStderr ChildStdin ChildStdout Command CommandArgs CommandEnvs ExitCode ExitStatus ExitStatusError
    Output Stdio Termination abort exit id`,
  ptr: `Alignment DynMetadata NonNull Pointee Thin addr_eq addr_of addr_of_mut copy copy_nonoverlapping dangling
    dangling_mut drop_in_place eq fn_addr_eq from_mut from_raw_parts from_raw_parts_mut from_ref hash metadata null
    null_mut read read_unaligned read_volatile replace slice_from_raw_parts slice_from_raw_parts_mut swap
    swap_nonoverlapping with_exposed_provenance with_exposed_provenance_mut without_provenance without_provenance_mut
    write write_bytes write_unaligned write_volatile`,
  rc: 'Rc UniqueRc Weak',
  slice: `ArrayWindows ChunkBy ChunkByMut Chunks ChunksExact ChunksExactMut ChunksMut Concat EscapeAscii
    GetDisjointMutError GetDisjointMutIndex Iter IterMut Join RChunks RChunksExact RChunksExactMut RChunksMut RSplit
    RSplitMut RSplitN RSplitNMut SliceIndex SlicePattern Split SplitInclusive SplitInclusiveMut SplitMut SplitN
    SplitNMut Windows from_mut from_mut_ptr_range from_ptr_range from_raw_parts from_raw_parts_mut from_ref range
    try_range`,
  str: `Bytes CharIndices Chars EncodeUtf16 EscapeDebug EscapeDefault EscapeUnicode FromStr Lines LinesAny MatchIndices
    Matches ParseBoolError RMatchIndices RMatches RSplit RSplitN RSplitTerminator Split SplitAsciiWhitespace
    SplitInclusive SplitN SplitTerminator SplitWhitespace Utf8Chunk Utf8Chunks Utf8Error from_boxed_utf8_unchecked
    from_raw_parts from_raw_parts_mut from_utf8 from_utf8_mut from_utf8_unchecked from_utf8_unchecked_mut
    next_code_point pattern utf8_char_width`,
  string: 'Drain FromUtf16Error FromUtf8Error IntoChars ParseError String ToString',
  sync: `Arc Barrier BarrierWaitResult Condvar Exclusive LazyLock LockResult MappedMutexGuard MappedRwLockReadGuard
    MappedRwLockWriteGuard Mutex MutexGuard ONCE_INIT Once OnceLock OnceState PoisonError ReentrantLock
    ReentrantLockGuard RwLock RwLockReadGuard RwLockWriteGuard TryLockError TryLockResult UniqueArc WaitTimeoutResult
    Weak atomic mpmc mpsc nonpoison oneshot poison`,
  'sync::atomic': `ATOMIC_BOOL_INIT ATOMIC_ISIZE_INIT ATOMIC_USIZE_INIT Atomic AtomicBool AtomicI16 AtomicI32 AtomicI64
    AtomicI8 AtomicIsize AtomicPrimitive AtomicPtr AtomicU16 AtomicU32 AtomicU64 AtomicU8 AtomicUsize Ordering
    compiler_fence fence spin_loop_hint`,
  'sync::mpsc': `IntoIter Iter Receiver RecvError RecvTimeoutError SendError Sender SyncSender TryIter TryRecvError
    TrySendError channel sync_channel`,
  task: `Context ContextBuilder LocalWake LocalWaker Poll RawWaker RawWakerVTable Wake Waker local_waker_fn ready
    waker_fn`,
  thread: `AccessError Builder JoinHandle LocalKey Result Scope ScopedJoinHandle Thread ThreadId add_spawn_hook
    available_parallelism current current_id panicking park park_timeout park_timeout_ms scope sleep sleep_ms
    sleep_until spawn yield_now`,
  time: 'Duration Instant SystemTime SystemTimeError TryFromFloatSecsError UNIX_EPOCH',
  vec: 'Drain ExtractIf IntoIter PeekMut Splice Vec',
  'cmp::Ordering': 'Equal Greater Less',
  'sync::atomic::Ordering': 'AcqRel Acquire Relaxed Release SeqCst',
  'ops::Bound': 'Excluded Included Unbounded',
  'task::Poll': 'Pending Ready',
  'collections::hash_map::Entry': 'Occupied Vacant',
});

export function wildcardLacks([crate = '', ...module]: Steps, name: string): boolean {
  return ['std', 'core', 'alloc'].includes(crate) && exportsOf(module.join('::'))?.has(name) === false;
}
