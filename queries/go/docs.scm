; func() {}
(func_literal) @scope.definition

; package a
((package_clause (package_identifier) @module.name) @module.definition
  (#set! module.on_request))

; const A = 1    var A int
([
  (const_spec . name: (_) @variable.name value: (_)? @variable.initial_value)
  (var_spec . name: (_) @variable.name value: (_)? @variable.initial_value)
] @variable.definition
  (#set! variable.top_level))

; type A struct { B int }
((field_declaration . name: (_) @member.name) @member.definition
  (#set! member.on_request))

; type A interface { M() }
(method_elem name: (_) @method.name) @method.definition @scope.definition

; type A struct {}
(type_spec name: (_) @class.name type: (struct_type) @class.body) @class.definition

; type A interface {}
(type_spec name: (_) @interface.name type: (interface_type) @interface.body) @interface.definition

; type A = B    type A int
([
  (type_alias name: (_) @type_alias.name type: (_) @_type)
  (type_spec name: (_) @type_alias.name type: (_) @_type)
] @type_alias.definition
  (#not-match? @_type "^(struct|interface)>"))

; A declaration without parentheses starts at its keyword.
([
  (type_declaration [(type_spec) (type_alias)] @any.definition)
  (const_declaration (const_spec) @any.definition)
  (var_declaration (var_spec) @any.definition)
] @any.start_point
  (#not-match? @any.start_point "^[a-z]+\\s*[(]"))

; A comment above a group documents each of its values and types.
((comment) @any.doc
  .
  [
    (const_declaration "(" (const_spec) @any.definition)
    (type_declaration "(" [(type_spec) (type_alias)] @any.definition)
    (var_declaration (var_spec_list (var_spec) @any.definition))
  ]
  (#set! any.opaque_doc))

; func F() {}
(function_declaration name: (_) @function.name body: (_)? @function.body) @function.definition @scope.definition

; func (a *A) M() {}
(method_declaration name: (_) @method.name body: (_)? @method.body) @method.definition @scope.definition

; The parameters are for users' processors: godoc has no tags. A receiver is not among them.
([
  (function_declaration parameters: (parameter_list (_ name: (_) @scope.parameters.name @scope.parameters.definition type: (_) @scope.parameters.type)))
  (method_declaration parameters: (parameter_list (_ name: (_) @scope.parameters.name @scope.parameters.definition type: (_) @scope.parameters.type)))
  (method_elem parameters: (parameter_list (_ name: (_) @scope.parameters.name @scope.parameters.definition type: (_) @scope.parameters.type)))
] @scope.definition)

; func F() error
[
  (function_declaration result: (_) @scope.return_type)
  (method_declaration result: (_) @scope.return_type)
  (method_elem result: (_) @scope.return_type)
] @scope.definition
