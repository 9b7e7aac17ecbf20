; function (a) end
(function_definition parameters: (_) @scope.end_point body: (_)? @scope.body) @scope.definition

; (function () end)()
((function_call name: (parenthesized_expression (function_definition) @scope.definition))
  (#set! scope.open))

; function (a, ...) end
(parameters [(identifier) (vararg_expression)] @scope.parameters.name)

; return a, b
(return_statement (expression_list) @scope.returns.definition) @scope.return_statement

; M.a = 1    local a = 1
(assignment_statement
  (variable_list . name: (_) @variable.name)
  (expression_list . value: (_) @variable.initial_value)) @variable.definition

; In a function, only a declaration or a function is a definition.
((block (assignment_statement) @any.definition)
  (#set! any.top_level))

; back[v] = k    These fill a table, and declare nothing.
((assignment_statement (variable_list . name: (bracket_index_expression field: (_) @_key))) @any.definition
  (#not-match? @_key "^[\"'0-9]")
  (#set! any.on_request))

; for k, v in pairs(t) do M.last = v end
([
  (for_statement body: (block (assignment_statement) @any.definition))
  (while_statement body: (block (assignment_statement) @any.definition))
  (repeat_statement body: (block (assignment_statement) @any.definition))
]
  (#set! any.on_request))

; Door.__index = Door    This makes a table a class, and is no member of it.
((assignment_statement
  (variable_list . name: (dot_index_expression table: (_) @_table field: (_) @_field))
  (expression_list . value: (_) @_value)) @any.definition
  (#eq? @_field "__index")
  (#eq? @_table @_value)
  (#set! any.on_request))

; local a = 1
(variable_declaration (assignment_statement) @any.definition) @any.start_point @any.local

; local a
(variable_declaration (variable_list . name: (_) @variable.name)) @variable.definition @variable.local

; local a = require("a")
((assignment_statement (expression_list . value: (_) @any.import)) @any.definition
  (#match? @any.import "^require[ (\"']"))

; { a = 1 }
((field name: (_) @variable.name value: (_) @variable.initial_value) @variable.definition
  (#set! variable.top_level)
  (#set! variable.on_request))

; setup({ on_exit = function (code) end })    The callee may give the parameters types, which `any` would replace.
((function_call
  name: (_) @_callee
  arguments: (arguments
    (table_constructor
      [
        (field) @any.definition
        (field (table_constructor (field) @any.definition))
        (field (table_constructor (field (table_constructor (field) @any.definition))))
      ])))
  (#not-eq? @_callee "setmetatable")
  (#set! any.stub))

; function M.f(a) end    local function f(a) end
(function_declaration
  "local"? @function.local
  name: (_) @function.name
  parameters: (_) @function.end_point
  body: (_)? @function.body) @function.definition @scope.definition

; return M    return { f = f }    M.f = f
(return_statement (expression_list (identifier) @exported.name))
(field value: (identifier) @exported.name)
(assignment_statement (variable_list (dot_index_expression)) (expression_list (identifier) @exported.name))
