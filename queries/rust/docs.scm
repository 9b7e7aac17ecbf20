; |a| a    fn(a: A)
[(closure_expression) (function_type)] @scope.definition

; fn f(a: A)
(parameters (parameter pattern: _ @scope.parameters.pattern type: (_) @scope.parameters.type) @scope.parameters.definition)

; panic!()    assert!(a)
((macro_invocation macro: (identifier) @scope.panics)
  (#any-of? @scope.panics "panic" "assert" "assert_eq" "assert_ne"))

; a.unwrap()
((call_expression function: (field_expression field: (_) @scope.panics))
  (#any-of? @scope.panics "unwrap" "expect"))

; pub
(_ (visibility_modifier) @any.visibility) @any.definition

; const A: u8 = 1;
([
  (const_item name: (_) @variable.name value: (_)? @variable.initial_value)
  (static_item name: (_) @variable.name value: (_)? @variable.initial_value)
] @variable.definition
  (#set! variable.top_level))

; struct A { b: B }    enum A { B }
[
  (field_declaration name: (_) @member.name)
  (enum_variant name: (_) @member.name body: (_)? @member.body)
] @member.definition

; fn f() -> A {}
(function_item
  name: (_) @function.name
  return_type: (_)? @function.return_type
  body: (_) @function.body) @function.definition @scope.definition

; fn f() -> A;
(function_signature_item name: (_) @function.name return_type: (_)? @function.return_type) @function.definition @scope.definition

; unsafe fn f()
(_ (function_modifiers "unsafe" @any.unsafe)) @any.definition

; macro_rules! m {}
(macro_definition name: (_) @function.name @function.end_point) @function.definition

; struct A {}
[
  (struct_item name: (_) @class.name body: (_)? @class.body)
  (union_item name: (_) @class.name body: (_) @class.body)
] @class.definition

; impl B for A {}
((impl_item trait: (_)? @class.implements type: (_) @class.name) @class.definition
  (#set! class.group))

; impl B for A { fn f() {} }    rustdoc shows the trait's text.
((impl_item
  trait: (_)
  body: (declaration_list [(function_item) (const_item) (type_item)] @any.definition))
  (#set! any.doc_inherited))

; unsafe trait A {}
(trait_item "unsafe"? @interface.unsafe name: (_) @interface.name body: (_) @interface.body) @interface.definition

; enum A {}
(enum_item name: (_) @enum.name body: (_) @enum.body) @enum.definition

; type A = B;
[(type_item name: (_) @type_alias.name) (associated_type name: (_) @type_alias.name)] @type_alias.definition

; mod a {}    A module is most often documented from inside.
((mod_item name: (_) @namespace.name body: (_)? @namespace.body) @namespace.definition
  (#set! namespace.on_request))
