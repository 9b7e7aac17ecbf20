; inherits: c_family

; [](int a) {}
(lambda_expression) @scope.definition

; operator bool()
(operator_cast declarator: (_) @scope.definition)

; f(int a = 1, Ts... b)
(function_declarator
  parameters: (parameter_list
    [
      (optional_parameter_declaration declarator: (_)? @scope.parameters.name)
      (variadic_parameter_declaration declarator: (_) @scope.parameters.name)
    ] @scope.parameters.definition)) @scope.definition

; f(int a, ...)
(function_declarator parameters: (parameter_list "..." @scope.parameters.name)) @scope.definition

; throw a::B()
(throw_statement (call_expression function: [(identifier) (qualified_identifier)] @scope.throws.name))

; class A {}
(class_specifier name: (_) @class.name body: (_) @class.body) @class.definition

; using A = B;    concept A = B;
[(alias_declaration name: (_) @type_alias.name) (concept_definition name: (_) @type_alias.name)] @type_alias.definition

; namespace a {}    Many files open the same one, so whole-file runs leave it.
((namespace_definition name: (_)? @namespace.name body: (_) @namespace.body) @namespace.definition
  (#set! namespace.on_request))

; template <…>    friend void f() {}    extern "C" void f();
(template_declaration (_) @any.definition .) @any.start_point
(friend_declaration (function_definition) @any.definition) @any.start_point
(linkage_specification body: [(function_definition) (declaration)] @any.definition) @any.start_point

; export int f();    The braces of `export { … }` hold definitions of their own.
(export_declaration "export" . (_) @any.definition) @any.start_point

; void f() override;
((function_declarator (virtual_specifier)) @scope.definition
  (#set! scope.doc_inherited))

; template <typename T, int N>
(template_declaration
  parameters: (template_parameter_list
    [
      (type_parameter_declaration (type_identifier) @any.generics.name)
      (variadic_type_parameter_declaration (type_identifier) @any.generics.name)
      (optional_type_parameter_declaration name: (_) @any.generics.name)
      (template_template_parameter_declaration (_ (type_identifier) @any.generics.name) .)
      (_ declarator: (_) @any.generics.name)
    ])
  (_) @any.definition
  .)
