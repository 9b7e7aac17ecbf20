; f() {}    function f {}
(function_definition name: (_) @function.name body: (_) @function.body) @function.definition @scope.definition

; $1    ${2:-a}    "$@"
([
  (simple_expansion [(variable_name) (special_variable_name)] @scope.arguments.name)
  (expansion . [(variable_name) (special_variable_name)] @scope.arguments.name)
]
  (#match? @scope.arguments.name "^([1-9][0-9]*|[@*])$"))

; shift    getopts
((command name: (_) @scope.shifts)
  (#any-of? @scope.shifts "shift" "getopts"))

; return 1
((command name: (_) @_return argument: (_)) @scope.return_statement
  (#eq? @_return "return"))
