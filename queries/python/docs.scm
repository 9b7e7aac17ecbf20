; lambda: (yield)
(lambda) @scope.definition

; def f(a, *b, **c):
(parameters [(identifier) (list_splat_pattern) (dictionary_splat_pattern)] @scope.parameters.name)

; def f(a: int):
(typed_parameter . (_) @scope.parameters.name type: (_) @scope.parameters.type) @scope.parameters.definition

; def f(a=1):
(default_parameter name: (_) @scope.parameters.name value: (_) @scope.parameters.default_value) @scope.parameters.definition

; def f(a: int = 1):
(typed_default_parameter
  name: (_) @scope.parameters.name
  type: (_) @scope.parameters.type
  value: (_) @scope.parameters.default_value) @scope.parameters.definition

; return a
((return_statement (_) @_value) @scope.return_statement
  (#not-eq? @_value "None"))

; yield a
(yield) @scope.yields

; raise errors.Timeout()
((raise_statement
  .
  [
    [(identifier) (attribute)] @scope.throws.name
    (call function: [(identifier) (attribute)] @scope.throws.name)
  ])
  (#match? @scope.throws.name "^([A-Za-z0-9_]+[.])*_*([A-Z][A-Za-z0-9_]*)$"))

; def f() -> int:
(function_definition
  name: (_) @function.name
  return_type: (_)? @function.return_type
  ":" @function.end_point
  body: (_) @function.body) @function.definition @scope.definition

; def __init__(self):
((function_definition name: (_) @function.initializer) @function.definition
  (#eq? @function.initializer "__init__"))

; class A(B):
((class_definition name: (_) @class.name ":" @class.end_point body: (_) @class.body) @class.definition @scope.definition
  (#set! scope.open))

(class_definition superclasses: (argument_list [(identifier) (attribute) (subscript)] @class.extends @class.extensions.name)) @class.definition

; @decorator
(decorated_definition definition: (_) @any.definition) @any.start_point

; @overload
((decorated_definition (decorator) @any.stub definition: (_) @any.definition)
  (#match? @any.stub "^[@]([A-Za-z_]+[.])?overload>"))

; """A docstring.""" Bytes and f-strings are none.
((_ body: (block . (expression_statement . (string) @any.doc .))) @any.definition
  (#match? @any.doc "^[rRuU]?[\"']"))

; A docstring in parentheses or in pieces counts, and is left as it is.
((_
  body: (block
    .
    (expression_statement
      .
      [(concatenated_string) (parenthesized_expression . [(string) (concatenated_string)] .)] @any.doc @any.opaque_doc
      .))) @any.definition)

; __all__ = ["f"]
((assignment left: (identifier) @_all right: (_ (string (string_content) @exported.name)))
  (#eq? @_all "__all__"))
