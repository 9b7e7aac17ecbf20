; inherits: ecma

; function (a: A = 1) {}
(required_parameter
  pattern: (_) @scope.parameters.pattern
  type: (_)? @scope.parameters.type
  value: (_)? @scope.parameters.default_value) @scope.parameters.definition

; function (a?: A) {}
(optional_parameter
  pattern: (_) @scope.parameters.pattern
  "?" @scope.parameters.optional
  type: (_)? @scope.parameters.type) @scope.parameters.definition

; <T extends U>
(type_parameter name: (_) @scope.generics.name) @scope.generics.definition

; function (): A {}
(_ return_type: (_) @scope.return_type) @scope.definition

; new () => A
(constructor_type type: (_) @scope.return_type) @scope.definition

; class A extends B {}
(extends_clause value: (_) @scope.extends @scope.extensions.name)

; interface A extends B {}
(extends_type_clause type: (_) @scope.extensions.name)

; class A implements B {}
(implements_clause (_) @scope.implementations.name)

; const a: A
(variable_declarator name: (identifier) type: (_) @variable.type) @variable.definition

; class A { b: B = 1 }
(public_field_definition
  name: (_) @member.name
  type: (_)? @member.type
  value: (_)? @member.initial_value) @member.definition

; private b
((_ (accessibility_modifier) @any.private) @any.definition
  (#eq? @any.private "private"))

; override m() {}
[
  (method_definition (override_modifier) @any.doc_inherited)
  (method_signature (override_modifier) @any.doc_inherited)
  (abstract_method_signature (override_modifier) @any.doc_inherited)
  (public_field_definition (override_modifier) @any.doc_inherited)
] @any.definition

; interface A { b: B }
(property_signature name: (_) @property_signature.name type: (_)? @property_signature.type) @property_signature.definition

; function f(): void
((function_signature name: (_) @function.name) @function.definition @scope.definition
  (#set! function.prototype))

; interface A { m(): void }    abstract m(): void
([
  (method_signature name: (_) @method.name)
  (abstract_method_signature name: (_) @method.name)
] @method.definition @scope.definition
  (#set! method.prototype))

; interface A { (b: B): C }
((call_signature) @method.definition @scope.definition
  (#set! method.name "call"))

; interface A { new (b: B): C }
((construct_signature type: (_)? @method.return_type) @method.definition @scope.definition
  (#set! method.name "new"))

; abstract class A {}
((abstract_class_declaration name: (_) @class.name body: (_) @class.body) @class.definition @scope.definition
  (#set! scope.open))

; interface A {}
((interface_declaration name: (_) @interface.name body: (_) @interface.body) @interface.definition @scope.definition
  (#set! scope.open))

; type A = B
((type_alias_declaration name: (_) @type_alias.name value: (_) @type_alias.body) @type_alias.definition @scope.definition
  (#set! scope.open))

; enum A { B, C = 1 }
(enum_declaration name: (_) @enum.name body: (_) @enum.body) @enum.definition
(enum_body name: (_) @member.name @member.definition)
(enum_assignment name: (_) @member.name value: (_) @member.initial_value) @member.definition

; namespace A {}    declare module "a" {}
[
  (internal_module name: (_) @namespace.name body: (_)? @namespace.body)
  (module name: (_) @namespace.name body: (_)? @namespace.body)
] @namespace.definition

; declare const a: A
(ambient_declaration (declaration) @any.definition) @any.start_point @any.ambient
