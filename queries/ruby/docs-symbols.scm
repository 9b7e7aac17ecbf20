; class A < B
(class name: (_) . superclass: (superclass [(constant) (scope_resolution) (call)] @parent.name)) @parent.of

; include B
([
  (class body: (_ (call !receiver method: (_) @_mixin arguments: (argument_list [(constant) (scope_resolution)] @parent.name))))
  (module body: (_ (call !receiver method: (_) @_mixin arguments: (argument_list [(constant) (scope_resolution)] @parent.name))))
] @parent.of
  (#any-of? @_mixin "include" "prepend" "extend")
  (#set! parent.first))

; attr_reader :a, :b    alias_method :a, :b
((call !receiver method: (identifier) @_attr arguments: (argument_list (simple_symbol) @attribute.name))
  (#any-of? @_attr "attr" "attr_reader" "attr_writer" "attr_accessor" "alias_method")
  (#gsub! @attribute.name "^:" ""))

; alias a b
((alias name: (_) @attribute.name)
  (#gsub! @attribute.name "^:" ""))

; A = B::C
(assignment left: (constant) @symbol.name right: [(constant) (scope_resolution)] @symbol.alias)

; Any other call in a class's body may define methods, as `has_many :pets` does.
((body_statement (call method: (_) @open.scope))
  (#not-any-of? @open.scope
    "attr" "attr_reader" "attr_writer" "attr_accessor" "alias_method" "include" "prepend" "extend" "require"
    "require_relative" "private" "protected" "public" "private_constant" "private_class_method" "module_function"))

; def method_missing(name)
((method name: (_) @open.type)
  (#eq? @open.type "method_missing"))
