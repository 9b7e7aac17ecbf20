; inherits: c_family

; f(int a, ...)    f(a, b) int a, b; {}
(function_declarator parameters: (parameter_list [(variadic_parameter) (identifier)] @scope.parameters.name)) @scope.definition
