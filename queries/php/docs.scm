; function () {}
(anonymous_function return_type: (_)? @scope.return_type body: (_) @scope.body) @scope.definition

; fn () => 1
(arrow_function return_type: (_)? @scope.return_type body: (_) @scope.body @scope.return_statement) @scope.definition

; function f(int $a = 1)    __construct(private int $a)
[
  (simple_parameter type: (_)? @scope.parameters.type name: (_) @scope.parameters.name default_value: (_)? @scope.parameters.default_value)
  (property_promotion_parameter
    type: (_)? @scope.parameters.type
    name: [(variable_name) @scope.parameters.name (by_ref (_) @scope.parameters.name)]
    default_value: (_)? @scope.parameters.default_value)
] @scope.parameters.definition

; function f(int ...$a)
(variadic_parameter type: (_)? @scope.parameters.type "..." @scope.parameters.rest name: (_) @scope.parameters.name) @scope.parameters.definition

; return $a;
(return_statement (expression)) @scope.return_statement

; yield $a;
(yield_expression) @scope.yields

; throw new A();
((throw_expression (object_creation_expression [(name) (qualified_name)] @scope.throws.name))
  (#not-any-of? @scope.throws.name "static" "self"))

; private
((_ (visibility_modifier) @any.private) @any.definition
  (#eq? @any.private "private"))

; $a = function () {};
((expression_statement
  (assignment_expression left: (variable_name) @variable.name right: (_) @variable.initial_value) @variable.definition)
  (#set! variable.top_level))

; const A = 1;
(const_declaration (const_element . (name) @member.name @member.end_point)) @member.definition

; private int $a = 1;
(property_declaration
  type: (_)? @member.type
  (property_element name: (_) @member.name @member.property default_value: (_)? @member.initial_value)) @member.definition

; case A;
(enum_case name: (_) @member.name) @member.definition

; function f(): int {}
(function_definition
  name: (_) @function.name
  return_type: (_)? @function.return_type
  body: (_) @function.body) @function.definition @scope.definition

(method_declaration
  name: (_) @method.name
  return_type: (_)? @method.return_type
  body: (_)? @method.body) @method.definition @scope.definition

; #[\Override]
((method_declaration (attribute_list (attribute_group (attribute . (_) @method.doc_inherited)))) @method.definition
  (#any-of? @method.doc_inherited "Override" "\\Override"))

; function __construct() {}
((method_declaration name: (_) @method.no_result) @method.definition
  (#eq? @method.no_result "__construct"))

; class A {}    trait A {}
[
  (class_declaration name: (_) @class.name body: (_) @class.body)
  (trait_declaration name: (_) @class.name body: (_) @class.body)
] @class.definition

(interface_declaration name: (_) @interface.name body: (_) @interface.body) @interface.definition

(enum_declaration name: (_) @enum.name body: (_) @enum.body) @enum.definition
