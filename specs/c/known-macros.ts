/** The macros of common libraries, by the role that they play in a declaration. Users add theirs under `macros`. */
import { anyOf } from '../../src/kit';

export type MacroRole =
  /** Stands among a type's words or after a declaration: `char __user *`, `} __packed;` */
  | 'annotation'
  /** Stands before a function or after its parameters, and is not in capitals: `av_const int f()` */
  | 'attribute'
  /** A word within a macro's name that shows it to be no type: `API` in `ZLIB_API` */
  | 'specifier'
  /** Says how a parameter is used: `IN HANDLE file` */
  | 'direction'
  /** Stands for an access label: `signals:` */
  | 'label'
  /** Follows an access label's keyword: `public slots:` */
  | 'label-suffix'
  /** Stands for `try` or `catch`. */
  | 'handler';

interface KnownMacro {
  readonly role: MacroRole;
  readonly name: RegExp;
  /** A macro that the row matches. The tests put it in a declaration. */
  readonly example: string;
}

export const KNOWN_MACROS: readonly KnownMacro[] = [
  // Linux
  { role: 'annotation', name: /__(?:user|rcu|iomem|percpu)/, example: '__user' },
  { role: 'annotation', name: /__(?:force|private|bitwise|volatile__)/, example: '__force' },
  { role: 'annotation', name: /__(?:maybe|always)_unused/, example: '__maybe_unused' },
  { role: 'annotation', name: /__(?:packed|aligned\(\w+\))/, example: '__aligned(8)' },
  // FFmpeg, and projects that follow it with a prefix of their own
  { role: 'attribute', name: /[a-z]+_(?:always_inline|noinline|const|pure|cold)/, example: 'av_always_inline' },
  { role: 'attribute', name: /[a-z]+_(?:noreturn|warn_unused_result)/, example: 'av_warn_unused_result' },
  { role: 'attribute', name: /[a-z]+_printf_format\(.*\)/, example: 'av_printf_format(1, 2)' },
  { role: 'attribute', name: /attribute_deprecated/, example: 'attribute_deprecated' },
  // Most libraries
  { role: 'specifier', name: /API|EXPORT|EXTERN|IMPORT|PUBLIC|STATIC/, example: 'ZLIB_EXPORT' },
  { role: 'specifier', name: /INLINE|CALL|CONSTEXPR|EXPLICIT/, example: 'EIGEN_STRONG_INLINE' },
  { role: 'specifier', name: /NODISCARD|NORETURN|DEPRECATED|UNUSED|ATTRIBUTE|ABI_TAG/, example: 'G_GNUC_UNUSED' },
  // CUDA and GCC
  { role: 'specifier', name: /DEVICE_F|HOST_DEVICE/, example: 'EIGEN_DEVICE_FUNC' },
  { role: 'specifier', name: /^__\w+__$/, example: '__device__' },
  // Windows and UEFI
  { role: 'direction', name: /IN|OUT|INOUT|OPTIONAL/, example: 'IN' },
  // Qt
  { role: 'label', name: /Q_SIGNALS|signals/, example: 'signals' },
  { role: 'label-suffix', name: /Q_SLOTS|slots/, example: 'slots' },
  // nlohmann/json
  { role: 'label', name: /\w*(?:PRIVATE|PROTECTED|PUBLIC)\w*/, example: 'JSON_PRIVATE_UNLESS_TESTED' },
  { role: 'handler', name: /[A-Z_]*(?:TRY|CATCH|CATCH_ALL)/, example: 'JSON_TRY' },
  // libstdc++
  { role: 'handler', name: /__try|__catch/, example: '__try' },
];

/** A pattern for the names of all the known macros with a role. */
export function macrosOf(role: MacroRole): string {
  return anyOf(KNOWN_MACROS.filter((macro) => macro.role === role).map(({ name }) => name)).source;
}

/** How macros are named: `ZLIB_API`, `NONNULL`, `__cdecl`, `_In_`, `Net_API` */
export const MACRO = /(?:_*[A-Z][A-Z0-9]*_[A-Z0-9_]*|[A-Z][A-Z0-9]{2,}|__\w+|_[A-Z]\w+|[A-Z]\w*_(?:API|EXPORT))\b/
  .source;
export const IS_MACRO = new RegExp(`^${MACRO}$`);
export const NOT_A_TYPE = new RegExp(macrosOf('specifier'), 'i');
