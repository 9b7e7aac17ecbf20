; A `return` in a block leaves the method, so a block is no scope. A lambda is one.
(lambda) @scope.definition

; def m(a)
(method_parameters (identifier) @scope.parameters.name)

; def m(a = 1, b: 2)
(method_parameters
  [
    (optional_parameter name: (_) @scope.parameters.name value: (_) @scope.parameters.default_value)
    (keyword_parameter name: (_) @scope.parameters.name value: (_)? @scope.parameters.default_value)
  ] @scope.parameters.definition)

; def m(*a, **b, &c)
(method_parameters
  [
    (splat_parameter "*" @scope.parameters.rest name: (_) @scope.parameters.name)
    (hash_splat_parameter "**" @scope.parameters.rest name: (_) @scope.parameters.name)
    (block_parameter "&" @scope.parameters.rest name: (_) @scope.parameters.name)
  ] @scope.parameters.definition)

; def m((a, b))
(method_parameters (destructured_parameter) @scope.parameters.definition)

; def m(...)    def m(*, **)
(method_parameters [(forward_parameter) (splat_parameter !name) (hash_splat_parameter !name)] @scope.forwards)

; return a
(return (argument_list)) @scope.return_statement

; yield a
(yield) @scope.yields

; raise A, "b"    raise A.new("b")
((call
  !receiver
  method: (identifier) @_raise
  arguments: (argument_list
    .
    [
      [(constant) (scope_resolution)] @scope.throws.name
      (call receiver: [(constant) (scope_resolution)] @scope.throws.name method: (_) @_new)
    ]))
  (#any-of? @_raise "raise" "fail")
  (#eq? @_new "new"))

; A = 1
((assignment left: (constant) @variable.name right: (_) @variable.initial_value) @variable.definition
  (#set! variable.top_level))

; attr_reader :a
((call !receiver method: (identifier) @_attr arguments: (argument_list . (simple_symbol) @member.name)) @member.definition
  (#any-of? @_attr "attr_reader" "attr_writer" "attr_accessor"))

; def m    def self.m
[
  (method name: (_) @function.name @function.end_point parameters: (_)? @function.end_point body: (_)? @function.body)
  (singleton_method name: (_) @function.name @function.end_point parameters: (_)? @function.end_point body: (_)? @function.body)
] @function.definition @scope.definition

; def initialize
((method name: (_) @function.initializer) @function.definition
  (#eq? @function.initializer "initialize"))

; private def m
(call method: (_) @any.visibility arguments: (argument_list . [(method) (singleton_method)] @any.definition)) @any.start_point

; class A    module A
[(class name: (_) @class.name @class.end_point) (module name: (_) @class.name @class.end_point)] @class.definition

; class A < B    Without the anchor, tree-sitter would look for a superclass all through the body.
(class name: (_) . superclass: (superclass (_) @class.extends)) @class.definition
