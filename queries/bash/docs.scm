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

; shift 2    set -- a b
((command name: (_) @scope.moves.name) @scope.moves.definition
  (#any-of? @scope.moves.name "shift" "set"))

; for each; do
(for_statement !value) @scope.shifts

; return 1
((command name: (_) @_return argument: (_) @_status) @scope.return_statement
  (#eq? @_return "return")
  (#not-eq? @_status "0"))
