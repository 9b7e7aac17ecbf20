; inherits: ecma

; function (a, { b }, ...c) {}
(formal_parameters
  [(identifier) (object_pattern) (array_pattern) (rest_pattern)] @scope.parameters.pattern @scope.parameters.definition)

; function (a = 1) {}
(formal_parameters
  (assignment_pattern left: (_) @scope.parameters.pattern right: (_) @scope.parameters.default_value) @scope.parameters.definition)

; class A extends B {}
(class_heritage (expression) @scope.extends @scope.extensions.name)

; class A { b = 1 }
(field_definition property: (_) @member.name value: (_)? @member.initial_value) @member.definition
