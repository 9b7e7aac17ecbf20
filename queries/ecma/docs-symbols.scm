; Imports

; import a from "m"
((import_statement (import_clause (identifier) @import.name) source: (string (string_fragment) @import.module))
  (#set! import.path "default"))

; import * as a from "m"
(import_statement (import_clause (namespace_import (identifier) @import.name)) source: (string (string_fragment) @import.module))

; import { a, b as c } from "m"
(import_statement (import_clause (named_imports) @group.list) source: (string (string_fragment) @group.module))
(import_specifier name: _ @import.path alias: (_)? @import.name)

; const a = require("m")    const a = require("m").b
((variable_declarator
  name: (identifier) @import.name
  value: [
    (call_expression function: (identifier) @_require arguments: (arguments (string (string_fragment) @import.module)))
    (member_expression
      object: (call_expression function: (identifier) @_require arguments: (arguments (string (string_fragment) @import.module)))
      property: (_) @import.path)
  ])
  (#eq? @_require "require"))

; const { a, b: c } = require("m")
((variable_declarator
  name: (object_pattern
    [(shorthand_property_identifier_pattern) @import.path (pair_pattern key: (_) @import.path value: (identifier) @import.name)])
  value: (call_expression function: (identifier) @_require arguments: (arguments (string (string_fragment) @import.module))))
  (#eq? @_require "require"))

; Exports

; export { a, b as c } from "m"    export { a, b as c }
(export_statement (export_clause) @group.list source: (string (string_fragment) @group.module))
((export_specifier name: _ @import.path alias: _? @import.name)
  (#set! import.only_exported))

; export * from "m"
((export_statement "*" @import.all source: (string (string_fragment) @import.module))
  (#set! import.only_exported))

; export * as a from "m"
((export_statement (namespace_export (identifier) @import.name) source: (string (string_fragment) @import.module))
  (#set! import.only_exported))

; export default a    export default class A {}
((export_statement "default" [(identifier) @import.path (declaration name: (_) @import.path)])
  (#set! import.name "default")
  (#set! import.only_exported))

; module.exports = a    module.exports = class A {}
((assignment_expression left: (member_expression object: (identifier)) @_target right: [(identifier) @import.path (class name: (_) @import.path)])
  (#eq? @_target "module.exports")
  (#set! import.name "=")
  (#set! import.only_exported))

; module.exports = { a, b: c }
((assignment_expression
  left: (member_expression object: (identifier)) @_target
  right: (object [(shorthand_property_identifier) @import.path (pair key: (_) @import.name value: (identifier) @import.path)]))
  (#eq? @_target "module.exports")
  (#set! import.only_exported))

; exports.a = b
((assignment_expression left: (member_expression object: [(identifier) (member_expression)] @_target property: (_) @import.name) right: (identifier) @import.path)
  (#any-of? @_target "exports" "module.exports")
  (#set! import.only_exported))

; module.exports = require("m")    module.exports = { ...require("m") }
((assignment_expression
  left: (member_expression object: (identifier)) @_target @import.all
  right: [
    (call_expression function: (identifier) @_require arguments: (arguments (string (string_fragment) @import.module)))
    (object
      (spread_element (call_expression function: (identifier) @_require arguments: (arguments (string (string_fragment) @import.module)))))
  ])
  (#eq? @_target "module.exports")
  (#eq? @_require "require")
  (#set! import.only_exported))

; exports.a = require("m")    exports.a = require("m").b    module.exports = { a: require("m") }
([
  (assignment_expression
    left: (member_expression object: [(identifier) (member_expression)] @_target property: (_) @import.name)
    right: [
      (call_expression function: (identifier) @_require arguments: (arguments (string (string_fragment) @import.module)))
      (member_expression
        object: (call_expression function: (identifier) @_require arguments: (arguments (string (string_fragment) @import.module)))
        property: (_) @import.path)
    ])
  (assignment_expression
    left: (member_expression object: (identifier)) @_target
    right: (object
      (pair
        key: (_) @import.name
        value: (call_expression function: (identifier) @_require arguments: (arguments (string (string_fragment) @import.module))))))
]
  (#any-of? @_target "exports" "module.exports")
  (#eq? @_require "require")
  (#set! import.only_exported))

; Other names

; const { a, b: c } = d    const [a] = b
(variable_declarator
  name: [
    (object_pattern
      [
        (shorthand_property_identifier_pattern) @symbol.name
        (pair_pattern value: (identifier) @symbol.name)
        (object_assignment_pattern left: (_) @symbol.name)
        (rest_pattern (identifier) @symbol.name)
      ])
    (array_pattern (identifier) @symbol.name)
  ])

; export const { a } = b
(export_statement
  "export" @symbol.exported
  (lexical_declaration
    (variable_declarator
      name: (_ [(identifier) @symbol.name (shorthand_property_identifier_pattern) @symbol.name (pair_pattern value: (identifier) @symbol.name)]))))

; const A = B
(variable_declarator name: (identifier) @symbol.name value: (identifier) @symbol.alias)

; this.a = 1
(assignment_expression left: (member_expression object: (this) property: (_) @attribute.name))

; this[a] = 1    Object.assign(this, a)
(assignment_expression left: (subscript_expression object: (this) @open.type))
((call_expression function: (member_expression object: (identifier) @_object) arguments: (arguments . (this) @open.type))
  (#eq? @_object "Object"))
