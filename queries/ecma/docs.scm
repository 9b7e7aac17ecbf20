; What JavaScript and TypeScript share. doc/queries.md explains `scope`, `any` and the flags.

; Scopes own the parameters, returns and throws inside them.

; function (a) {}
(function_expression name: (_)? @scope.name body: (_) @scope.body) @scope.definition

; function* (a) {}
(generator_function "*" @scope.generator body: (_) @scope.body) @scope.definition

; (a) => {}
(arrow_function body: (_) @scope.body) @scope.definition

; a => {}
(arrow_function parameter: (_) @scope.parameters.name) @scope.definition

; () => a
(arrow_function body: (expression) @scope.return_statement) @scope.definition

; static {}
(class_static_block) @scope.definition

; class {}
((class body: (_) @scope.body) @scope.definition
  (#set! scope.open))

; (function () {})()    (function () {}).call(this)    (function (factory) {})(function () {})
((call_expression
  function: [
    (function_expression) @scope.definition
    (parenthesized_expression [(function_expression) (arrow_function)] @scope.definition)
  ])
  (#set! scope.open))

((member_expression
  object: [
    (function_expression) @scope.definition
    (parenthesized_expression [(function_expression) (arrow_function)] @scope.definition)
  ]
  property: (_) @_method)
  (#any-of? @_method "call" "apply")
  (#set! scope.open))

; return a
(return_statement [(expression) (sequence_expression)]) @scope.return_statement

; yield a
(yield_expression) @scope.yields

; throw new RangeError()
(throw_statement (new_expression constructor: [(identifier) (member_expression)] @scope.throws.name))

; throw RangeError()
((throw_statement (call_expression function: (identifier) @scope.throws.name))
  (#match? @scope.throws.name "^[A-Z]"))

; Values. One that holds a function is documented as a function.

; const a = 1
(variable_declarator name: (identifier) @variable.name value: (_)? @variable.initial_value) @variable.definition

; The first declarator starts at the keyword.
(lexical_declaration . (variable_declarator) @any.definition) @any.start_point
(variable_declaration . (variable_declarator) @any.definition) @any.start_point

; a.b = 1
((expression_statement
  (assignment_expression
    left: [
      (identifier) @variable.name
      (member_expression property: (_) @variable.name)
      (subscript_expression index: (_) @variable.name)
    ] @variable.target
    right: (_) @variable.initial_value) @variable.definition)
  (#set! variable.top_level))

; exports.a = a    The comment belongs on `a` itself.
((assignment_expression left: (member_expression object: [(identifier) (member_expression)] @_exports) right: (identifier)) @any.definition
  (#any-of? @_exports "exports" "module.exports")
  (#set! any.doc_elsewhere))

; module.exports = {}    Unless it is a function, its parts are what to document.
((assignment_expression left: (member_expression object: (identifier)) @any.on_request) @any.definition
  (#match? @any.on_request "^module[.]exports$"))

; { a: 1 }
((pair key: (_) @member.name value: (_) @member.initial_value) @member.definition
  (#set! member.top_level)
  (#set! member.on_request))

; export default () => {}
((export_statement
  value: [
    (function_expression)
    (generator_function)
    (arrow_function)
    (class)
    (parenthesized_expression)
  ] @variable.initial_value) @variable.definition @variable.export)

; export default memo(() => {})
((export_statement value: (call_expression function: (_) @_wrapper) @variable.initial_value) @variable.definition @variable.export
  (#any-of? @_wrapper "memo" "forwardRef" "React.memo" "React.forwardRef"))

; Declarations

; function f() {}
(function_declaration name: (_) @function.name body: (_) @function.body) @function.definition @scope.definition

; function* f() {}
(generator_function_declaration
  "*" @function.generator
  name: (_) @function.name
  body: (_) @function.body) @function.definition @scope.definition

; class A { m() {} }    { m() {} }
(method_definition name: (_) @method.name body: (_) @method.body) @method.definition @scope.definition

; *m() {}
(method_definition "*" @method.generator) @method.definition

; set m(a) {}
(method_definition "set" @method.no_result) @method.definition

; constructor() {}
((method_definition name: (property_identifier) @method.initializer @method.no_result) @method.definition
  (#eq? @method.initializer "constructor"))

; class A {}
((class_declaration name: (_) @class.name body: (_) @class.body) @class.definition @scope.definition
  (#set! scope.open))

; Exports

; export function f() {}
(export_statement declaration: (_) @any.definition) @any.export @any.start_point

; export const a = 1,
;   b = 2
(export_statement declaration: (lexical_declaration (variable_declarator) @any.definition)) @any.export

; export { a }
(export_specifier name: (identifier) @exported.name)

; export default a
(export_statement (identifier) @exported.name)

; const a = require("a").b
([
  (variable_declarator value: [(call_expression) (member_expression) (await_expression)] @any.import)
  (assignment_expression right: (call_expression function: (identifier)) @any.import)
] @any.definition
  (#match? @any.import "^(require|await import|__import[A-Za-z]+) *[(]"))

; module.exports = a    exports.a = a    module.exports = { a, b: c }
((assignment_expression
  left: (member_expression object: [(identifier) (member_expression)]) @_target
  right: [
    (identifier) @exported.name
    (object [(shorthand_property_identifier) @exported.name (pair value: (identifier) @exported.name)])
  ])
  (#match? @_target "^(module[.])?exports>"))
