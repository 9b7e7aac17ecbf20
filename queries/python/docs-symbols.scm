; import a.b    It binds `a`.
(import_statement name: (dotted_name . (identifier) @import.module @import.name))

; import a.b as c
(import_statement name: (aliased_import name: (_) @import.module alias: (_) @import.name))

; from a import b, c as d    from a import *
(import_from_statement
  module_name: (_) @import.module
  [
    name: (dotted_name) @import.path
    name: (aliased_import name: (_) @import.path alias: (_) @import.name)
    (wildcard_import) @import.all
  ])

; a = 1    a: int    a, b = c    for a in b:    with a as b:
[
  (assignment left: [(identifier) @symbol.name (pattern_list (identifier) @symbol.name) (tuple_pattern (identifier) @symbol.name)])
  (for_statement left: (identifier) @symbol.name)
  (as_pattern_target (identifier) @symbol.name)
]

; Base = jobs.Job[int]
(assignment
  left: (identifier) @symbol.name
  right: [(identifier) @symbol.alias (attribute) @symbol.alias (subscript value: (_) @symbol.alias)])

; type A = B
((type_alias_statement . (type [(identifier) @symbol.name (generic_type . (identifier) @symbol.name)]))
  (#set! symbol.kind "type_alias"))

; self.a = 1    self.a, self.b = c
((assignment
  left: [
    (attribute object: (identifier) @_self attribute: (_) @attribute.name)
    (pattern_list (attribute object: (identifier) @_self attribute: (_) @attribute.name))
  ])
  (#any-of? @_self "self" "cls"))

; __slots__ = ("a", "b")
((assignment left: (identifier) @_slots right: (_ (string (string_content) @attribute.name)))
  (#eq? @_slots "__slots__"))

; class A(B, c.D[T], e()):    Every class ends in `object`, whether it says so or not.
((class_definition
  superclasses: (argument_list [(identifier) @parent.name (attribute) @parent.name (subscript value: (_) @parent.name)])) @parent.of
  (#not-eq? @parent.name "object"))

((class_definition superclasses: (argument_list (call function: (_) @parent.name))) @parent.of
  (#not-match? @parent.name "with_metaclass$"))

; class A(with_metaclass(Meta, B)):
((class_definition
  superclasses: (argument_list (call function: (_) @_call arguments: (argument_list . (_) [(identifier) (attribute)] @parent.name)))) @parent.of
  (#match? @_call "with_metaclass$"))

; def __getattr__(name):
((function_definition name: (_) @open.type)
  (#any-of? @open.type "__getattr__" "__getattribute__"))

; __getattr__ = a    __getattr__, __dir__ = b()
((assignment left: [(identifier) @open.type (pattern_list (identifier) @open.type) (tuple_pattern (identifier) @open.type)])
  (#eq? @open.type "__getattr__"))

; sys.modules[__name__] = a
((subscript value: (attribute) @open.module subscript: (identifier) @_name)
  (#eq? @open.module "sys.modules")
  (#eq? @_name "__name__"))

; locals().update(a)
((call function: (identifier) @open.scope)
  (#any-of? @open.scope "locals" "vars"))

; class A(metaclass=Meta):
((class_definition superclasses: (argument_list (keyword_argument name: (_) @_keyword value: (_) @open.type)))
  (#eq? @_keyword "metaclass")
  (#not-match? @open.type "ABCMeta$"))

; setattr(self, a, b)
((call function: (identifier) @open.type)
  (#eq? @open.type "setattr"))

; globals()[a] = b    global a
((call function: (identifier) @open.module)
  (#any-of? @open.module "globals" "exec"))

(global_statement) @open.module

; from a import b as b    It marks a re-export.
((import_from_statement
  module_name: (_) @import.module
  name: (aliased_import name: (_) @import.path alias: (_) @import.name @import.exported))
  (#eq? @import.path @import.name))
