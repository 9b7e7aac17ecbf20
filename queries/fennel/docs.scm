; (fn [a] …) and (λ add [a] …)
([
  (list first: (symbol) @_fn second: (sequence) @scope.end_point third: (_)? @scope.body)
  (list first: (symbol) @_fn second: (symbol) third: (sequence) @scope.end_point fourth: (_)? @scope.body)
] @scope.definition
  (#any-of? @_fn "fn" "lambda" "λ" "macro"))

; #(+ $1 1)
(hashfn) @scope.definition

; (comment …) and (quote …)
((list first: (symbol) @_inert) @scope.definition
  (#any-of? @_inert "comment" "quote"))

; [a ?b [c d] {: e} & rest]
([
  (list
    first: (symbol) @_fn
    second: (sequence [(symbol) @scope.parameters.name (sequence) (table)] @scope.parameters.definition))
  (list
    first: (symbol) @_fn
    second: (symbol)
    third: (sequence [(symbol) @scope.parameters.name (sequence) (table)] @scope.parameters.definition))
] @scope.definition
  (#any-of? @_fn "fn" "lambda" "λ" "macro")
  (#not-any-of? @scope.parameters.definition "&" "&as"))

; (fn M.add [a] …)
((list first: (symbol) @_fn second: (symbol) @function.name third: (sequence)) @function.definition
  (#any-of? @_fn "fn" "lambda" "λ" "macro")
  (#not-has-ancestor? @function.definition quote))

; (local add (fn [a] …)) and (tset M :add (fn [a] …))
([
  (list
    first: (symbol) @_binder
    second: (symbol) @function.name @function.binding
    third: (list first: (symbol) @_fn (sequence)) @function.definition)
  (list
    first: (symbol) @_binder
    third: (string) @function.name @function.binding
    fourth: (list first: (symbol) @_fn (sequence)) @function.definition)
] @function.start_point
  (#any-of? @_binder "local" "var" "set" "global" "tset")
  (#any-of? @_fn "fn" "lambda" "λ")
  (#not-has-ancestor? @function.definition quote)
  (#gsub! @function.name "^:" ""))

; {:add (fn [a] …)}
((pair
  key: (string) @function.name @function.binding
  value: (list first: (symbol) @_fn (sequence)) @function.definition) @function.start_point
  (#any-of? @_fn "fn" "lambda" "λ")
  (#not-has-ancestor? @function.definition quote)
  (#gsub! @function.name "^:" ""))

; A table's first key never starts its line.
((table . (pair key: (string) value: (list) @any.definition))
  (#set! any.mid_line))

; (fn add [a] "A docstring." a). A body's only string is its value.
[
  (list second: (sequence) third: (string) @any.doc fourth: (_))
  (list second: (symbol) third: (sequence) fourth: (string) @any.doc fifth: (_))
] @any.definition

; (fn add [a] {:fnl/docstring "A docstring."} a)
([
  (list second: (sequence) third: (table (pair key: (string) @_key value: (string) @any.doc)) fourth: (_))
  (list
    second: (symbol)
    third: (sequence)
    fourth: (table (pair key: (string) @_key value: (string) @any.doc))
    fifth: (_))
] @any.definition
  (#any-of? @_key ":fnl/docstring" "\"fnl/docstring\""))

; (fn nothing [])
([(list second: (sequence) !third) (list second: (symbol) third: (sequence) !fourth)] @any.definition
  (#set! any.doc_forbidden "its body is empty, so a docstring would become its result"))
