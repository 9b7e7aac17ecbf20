; () => {}    delegate () {}    get {}
[(lambda_expression) (anonymous_method_expression) (accessor_declaration)] @scope.definition

; M(int a)
(parameter type: (_)? @scope.parameters.type name: (_) @scope.parameters.name) @scope.parameters.definition

; M(params int[] a)
[
  (parameter_list name: (_) @scope.parameters.name)
  (bracketed_parameter_list name: (_) @scope.parameters.name)
]

; <T>
(type_parameter name: (_) @scope.generics.name)

; throw new A();    a ?? throw new A()
[
  (throw_statement (object_creation_expression type: (_) @scope.throws.name))
  (throw_expression (object_creation_expression type: (_) @scope.throws.name))
]

; int a;    event A B;
[
  (field_declaration (variable_declaration type: (_) @member.type . (variable_declarator name: (_) @member.name @member.end_point)))
  (event_field_declaration (variable_declaration type: (_) @member.type . (variable_declarator name: (_) @member.name @member.end_point)))
] @member.definition

; int A { get; }    enum A { B }
[
  (property_declaration type: (_) @member.type name: (_) @member.name @member.end_point)
  (event_declaration type: (_) @member.type name: (_) @member.name @member.end_point)
  (enum_member_declaration name: (_) @member.name)
] @member.definition

; int M() {}    A() {}    ~A() {}    static A operator +(A b) {}
[
  (method_declaration returns: (_) @method.return_type name: (_) @method.name body: (_)? @method.body)
  (constructor_declaration name: (_) @method.name body: (_)? @method.body)
  (destructor_declaration name: (_) @method.name body: (_)? @method.body)
  (operator_declaration type: (_) @method.return_type operator: _ @method.operator body: (_)? @method.body)
  (conversion_operator_declaration type: (_) @method.return_type @method.operator body: (_)? @method.body)
] @method.definition @scope.definition

; int this[int a] {}
((indexer_declaration type: (_) @method.return_type parameters: (_) @method.end_point) @method.definition @scope.definition
  (#set! method.name "indexer"))

; delegate int D();    A local function.
[
  (delegate_declaration type: (_) @function.return_type name: (_) @function.name)
  (local_function_statement type: (_) @function.return_type name: (_) @function.name body: (_)? @function.body)
] @function.definition @scope.definition

; class A {}    record A(int B);
([
  (class_declaration name: (_) @class.name body: (_)? @class.body)
  (struct_declaration name: (_) @class.name body: (_)? @class.body)
  (record_declaration name: (_) @class.name body: (_)? @class.body)
] @class.definition @scope.definition
  (#set! scope.open))

; interface A {}
((interface_declaration name: (_) @interface.name body: (_)? @interface.body) @interface.definition @scope.definition
  (#set! scope.open))

; enum A {}
(enum_declaration name: (_) @enum.name body: (_)? @enum.body) @enum.definition

; override int M() {}
((_ (modifier) @_modifier) @any.definition
  (#eq? @_modifier "override")
  (#set! any.doc_inherited))

; int I.M() {}
((_ (explicit_interface_specifier)) @any.definition
  (#set! any.doc_inherited))

; partial class A {}
((_ (modifier) @any.partial) @any.definition
  (#eq? @any.partial "partial"))

; namespace A {}    The compiler takes no doc comment on one.
((namespace_declaration name: (_) @namespace.name) @namespace.definition
  (#set! namespace.group))
