; A declarator wraps its name in `*`, `[]` and parameter lists. specs/c/language.ts looks through them.

; f(int a)
(function_declarator parameters: (_) @scope.parameter_list) @scope.definition

(function_declarator
  parameters: (parameter_list
    (parameter_declaration declarator: (_)? @scope.parameters.name) @scope.parameters.definition)) @scope.definition

; return a;
(return_statement (_)) @scope.return_statement

; int a;    int f(void);    int (*f)(int a);    `struct a {} __packed;` declares no variable.
((declaration type: (_)? @variable.result_type declarator: (_) @variable.name @variable.type) @variable.definition
  (#not-any-of? @variable.name "__packed" "PACKED")
  (#set! variable.top_level))

; int f(void) {}
(function_definition
  type: (_)? @variable.result_type
  declarator: (_) @variable.name @variable.type
  body: (_)? @variable.body) @variable.definition @scope.definition

; struct a { int b; }
(field_declaration type: (_)? @member.result_type declarator: (_) @member.name @member.type) @member.definition

; enum a { B }
(enumerator name: (_) @member.name) @member.definition

; typedef int a;    typedef struct {} a;
(type_definition declarator: (_) @type_alias.name) @type_alias.definition

(type_definition type: (_ body: (_) @type_alias.body)) @type_alias.definition

; typedef int (*a)(int b);
(type_definition
  type: (_) @variable.result_type
  declarator: [(function_declarator) (pointer_declarator declarator: (function_declarator))] @variable.type) @variable.definition

; struct a {}
[
  (struct_specifier name: (_) @class.name body: (_) @class.body)
  (union_specifier name: (_) @class.name body: (_) @class.body)
] @class.definition

(enum_specifier name: (_) @enum.name body: (_) @enum.body) @enum.definition

; #define A 1    Most are guards and switches, so whole-file runs leave them.
((preproc_def name: (_) @variable.name @variable.end_point) @variable.definition
  (#set! variable.on_request))

; #define A(b) b
((preproc_function_def name: (_) @function.name parameters: (_) @function.end_point) @function.definition
  (#set! function.macro))

(preproc_function_def parameters: (preproc_params [(identifier) "..."] @function.parameters.name)) @function.definition
