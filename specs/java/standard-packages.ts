/** The types in the JDK's usual packages, so that `import java.util.*` does not hide every broken link. */
import type { Steps } from '../../src/kit';
import { wordTable } from '../common/words';

/** The public top-level types of each package under `java`, as of JDK 25. */
const typesOf = wordTable({
  io: `BufferedInputStream BufferedOutputStream BufferedReader BufferedWriter ByteArrayInputStream ByteArrayOutputStream
    CharArrayReader CharArrayWriter CharConversionException Closeable Console DataInput DataInputStream DataOutput
    DataOutputStream EOFException Externalizable File FileDescriptor FileFilter FileInputStream FileNotFoundException
    FileOutputStream FilePermission FileReader FileWriter FilenameFilter FilterInputStream FilterOutputStream
    FilterReader FilterWriter Flushable IOError IOException InputStream InputStreamReader InterruptedIOException
    InvalidClassException InvalidObjectException LineNumberInputStream LineNumberReader NotActiveException
    NotSerializableException ObjectInput ObjectInputFilter ObjectInputStream ObjectInputValidation ObjectOutput
    ObjectOutputStream ObjectStreamClass ObjectStreamConstants ObjectStreamException ObjectStreamField
    OptionalDataException OutputStream OutputStreamWriter PipedInputStream PipedOutputStream PipedReader PipedWriter
    PrintStream PrintWriter PushbackInputStream PushbackReader RandomAccessFile Reader SequenceInputStream Serial
    Serializable SerializablePermission StreamCorruptedException StreamTokenizer StringBufferInputStream StringReader
    StringWriter SyncFailedException UTFDataFormatException UncheckedIOException UnsupportedEncodingException
    WriteAbortedException Writer`,
  'lang.annotation': `Annotation AnnotationFormatError AnnotationTypeMismatchException Documented ElementType
    IncompleteAnnotationException Inherited Native Repeatable Retention RetentionPolicy Target`,
  'lang.reflect': `AccessFlag AccessibleObject AnnotatedArrayType AnnotatedElement AnnotatedParameterizedType
    AnnotatedType AnnotatedTypeVariable AnnotatedWildcardType Array ClassFileFormatVersion Constructor Executable Field
    GenericArrayType GenericDeclaration GenericSignatureFormatError InaccessibleObjectException InvocationHandler
    InvocationTargetException MalformedParameterizedTypeException MalformedParametersException Member Method Modifier
    Parameter ParameterizedType Proxy RecordComponent ReflectPermission Type TypeVariable UndeclaredThrowableException
    WildcardType`,
  math: 'BigDecimal BigInteger MathContext RoundingMode',
  net: `Authenticator BindException CacheRequest CacheResponse ConnectException ContentHandler ContentHandlerFactory
    CookieHandler CookieManager CookiePolicy CookieStore DatagramPacket DatagramSocket DatagramSocketImpl
    DatagramSocketImplFactory FileNameMap HttpCookie HttpRetryException HttpURLConnection IDN Inet4Address Inet6Address
    InetAddress InetSocketAddress InterfaceAddress JarURLConnection MalformedURLException MulticastSocket NetPermission
    NetworkInterface NoRouteToHostException PasswordAuthentication PortUnreachableException ProtocolException
    ProtocolFamily Proxy ProxySelector ResponseCache SecureCacheResponse ServerSocket Socket SocketAddress
    SocketException SocketImpl SocketImplFactory SocketOption SocketOptions SocketPermission SocketTimeoutException
    StandardProtocolFamily StandardSocketOptions URI URISyntaxException URL URLClassLoader URLConnection URLDecoder
    URLEncoder URLPermission URLStreamHandler URLStreamHandlerFactory UnixDomainSocketAddress UnknownHostException
    UnknownServiceException`,
  nio: `Buffer BufferOverflowException BufferUnderflowException ByteBuffer ByteOrder CharBuffer DoubleBuffer FloatBuffer
    IntBuffer InvalidMarkException LongBuffer MappedByteBuffer ReadOnlyBufferException ShortBuffer`,
  'nio.charset': `CharacterCodingException Charset CharsetDecoder CharsetEncoder CoderMalfunctionError CoderResult
    CodingErrorAction IllegalCharsetNameException MalformedInputException StandardCharsets UnmappableCharacterException
    UnsupportedCharsetException`,
  'nio.file': `AccessDeniedException AccessMode AtomicMoveNotSupportedException ClosedDirectoryStreamException
    ClosedFileSystemException ClosedWatchServiceException CopyOption DirectoryIteratorException
    DirectoryNotEmptyException DirectoryStream FileAlreadyExistsException FileStore FileSystem
    FileSystemAlreadyExistsException FileSystemException FileSystemLoopException FileSystemNotFoundException FileSystems
    FileVisitOption FileVisitResult FileVisitor Files InvalidPathException LinkOption LinkPermission NoSuchFileException
    NotDirectoryException NotLinkException OpenOption Path PathMatcher Paths ProviderMismatchException
    ProviderNotFoundException ReadOnlyFileSystemException SecureDirectoryStream SimpleFileVisitor StandardCopyOption
    StandardOpenOption StandardWatchEventKinds WatchEvent WatchKey WatchService Watchable`,
  sql: `Array BatchUpdateException Blob CallableStatement ClientInfoStatus Clob Connection ConnectionBuilder
    DataTruncation DatabaseMetaData Date Driver DriverAction DriverManager DriverPropertyInfo JDBCType NClob
    ParameterMetaData PreparedStatement PseudoColumnUsage Ref ResultSet ResultSetMetaData RowId RowIdLifetime
    SQLClientInfoException SQLData SQLDataException SQLException SQLFeatureNotSupportedException SQLInput
    SQLIntegrityConstraintViolationException SQLInvalidAuthorizationSpecException SQLNonTransientConnectionException
    SQLNonTransientException SQLOutput SQLPermission SQLRecoverableException SQLSyntaxErrorException SQLTimeoutException
    SQLTransactionRollbackException SQLTransientConnectionException SQLTransientException SQLType SQLWarning SQLXML
    Savepoint ShardingKey ShardingKeyBuilder Statement Struct Time Timestamp Types Wrapper`,
  text: `Annotation AttributedCharacterIterator AttributedString Bidi BreakIterator CharacterIterator ChoiceFormat
    CollationElementIterator CollationKey Collator CompactNumberFormat DateFormat DateFormatSymbols DecimalFormat
    DecimalFormatSymbols FieldPosition Format ListFormat MessageFormat Normalizer NumberFormat ParseException
    ParsePosition RuleBasedCollator SimpleDateFormat StringCharacterIterator`,
  time: `Clock DateTimeException DayOfWeek Duration Instant InstantSource LocalDate LocalDateTime LocalTime Month
    MonthDay OffsetDateTime OffsetTime Period Year YearMonth ZoneId ZoneOffset ZonedDateTime`,
  'time.format': `DateTimeFormatter DateTimeFormatterBuilder DateTimeParseException DecimalStyle FormatStyle
    ResolverStyle SignStyle TextStyle`,
  'time.temporal': `ChronoField ChronoUnit IsoFields JulianFields Temporal TemporalAccessor TemporalAdjuster
    TemporalAdjusters TemporalAmount TemporalField TemporalQueries TemporalQuery TemporalUnit
    UnsupportedTemporalTypeException ValueRange WeekFields`,
  util: `AbstractCollection AbstractList AbstractMap AbstractQueue AbstractSequentialList AbstractSet ArrayDeque
    ArrayList Arrays Base64 BitSet Calendar Collection Collections Comparator ConcurrentModificationException Currency
    Date Deque Dictionary DoubleSummaryStatistics DuplicateFormatFlagsException EmptyStackException EnumMap EnumSet
    Enumeration EventListener EventListenerProxy EventObject FormatFlagsConversionMismatchException Formattable
    FormattableFlags Formatter FormatterClosedException GregorianCalendar HashMap HashSet Hashtable HexFormat
    IdentityHashMap IllegalFormatCodePointException IllegalFormatConversionException IllegalFormatException
    IllegalFormatFlagsException IllegalFormatPrecisionException IllegalFormatWidthException IllformedLocaleException
    InputMismatchException IntSummaryStatistics InvalidPropertiesFormatException Iterator LinkedHashMap LinkedHashSet
    LinkedList List ListIterator ListResourceBundle Locale LongSummaryStatistics Map MissingFormatArgumentException
    MissingFormatWidthException MissingResourceException NavigableMap NavigableSet NoSuchElementException Objects
    Observable Observer Optional OptionalDouble OptionalInt OptionalLong PrimitiveIterator PriorityQueue Properties
    PropertyPermission PropertyResourceBundle Queue Random RandomAccess ResourceBundle Scanner SequencedCollection
    SequencedMap SequencedSet ServiceConfigurationError ServiceLoader Set SimpleTimeZone SortedMap SortedSet Spliterator
    Spliterators SplittableRandom Stack StringJoiner StringTokenizer TimeZone Timer TimerTask TooManyListenersException
    TreeMap TreeSet UUID UnknownFormatConversionException UnknownFormatFlagsException Vector WeakHashMap`,
  'util.concurrent': `AbstractExecutorService ArrayBlockingQueue BlockingDeque BlockingQueue BrokenBarrierException
    Callable CancellationException CompletableFuture CompletionException CompletionService CompletionStage
    ConcurrentHashMap ConcurrentLinkedDeque ConcurrentLinkedQueue ConcurrentMap ConcurrentNavigableMap
    ConcurrentSkipListMap ConcurrentSkipListSet CopyOnWriteArrayList CopyOnWriteArraySet CountDownLatch CountedCompleter
    CyclicBarrier DelayQueue Delayed Exchanger ExecutionException Executor ExecutorCompletionService ExecutorService
    Executors Flow ForkJoinPool ForkJoinTask ForkJoinWorkerThread Future FutureTask LinkedBlockingDeque
    LinkedBlockingQueue LinkedTransferQueue Phaser PriorityBlockingQueue RecursiveAction RecursiveTask
    RejectedExecutionException RejectedExecutionHandler RunnableFuture RunnableScheduledFuture ScheduledExecutorService
    ScheduledFuture ScheduledThreadPoolExecutor Semaphore StructureViolationException StructuredTaskScope
    SubmissionPublisher SynchronousQueue ThreadFactory ThreadLocalRandom ThreadPoolExecutor TimeUnit TimeoutException
    TransferQueue`,
  'util.concurrent.atomic': `AtomicBoolean AtomicInteger AtomicIntegerArray AtomicIntegerFieldUpdater AtomicLong
    AtomicLongArray AtomicLongFieldUpdater AtomicMarkableReference AtomicReference AtomicReferenceArray
    AtomicReferenceFieldUpdater AtomicStampedReference DoubleAccumulator DoubleAdder LongAccumulator LongAdder`,
  'util.concurrent.locks': `AbstractOwnableSynchronizer AbstractQueuedLongSynchronizer AbstractQueuedSynchronizer
    Condition Lock LockSupport ReadWriteLock ReentrantLock ReentrantReadWriteLock StampedLock`,
  'util.function': `BiConsumer BiFunction BiPredicate BinaryOperator BooleanSupplier Consumer DoubleBinaryOperator
    DoubleConsumer DoubleFunction DoublePredicate DoubleSupplier DoubleToIntFunction DoubleToLongFunction
    DoubleUnaryOperator Function IntBinaryOperator IntConsumer IntFunction IntPredicate IntSupplier IntToDoubleFunction
    IntToLongFunction IntUnaryOperator LongBinaryOperator LongConsumer LongFunction LongPredicate LongSupplier
    LongToDoubleFunction LongToIntFunction LongUnaryOperator ObjDoubleConsumer ObjIntConsumer ObjLongConsumer Predicate
    Supplier ToDoubleBiFunction ToDoubleFunction ToIntBiFunction ToIntFunction ToLongBiFunction ToLongFunction
    UnaryOperator`,
  'util.logging': `ConsoleHandler ErrorManager FileHandler Filter Formatter Handler Level LogManager LogRecord Logger
    LoggingMXBean LoggingPermission MemoryHandler SimpleFormatter SocketHandler StreamHandler XMLFormatter`,
  'util.regex': 'MatchResult Matcher Pattern PatternSyntaxException',
  'util.stream': `BaseStream Collector Collectors DoubleStream Gatherer Gatherers IntStream LongStream Stream
    StreamSupport`,
});

export function wildcardLacks([first, ...rest]: Steps, name: string): boolean {
  return first === 'java' && typesOf(rest.join('.'))?.has(name) === false;
}
