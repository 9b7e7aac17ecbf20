; <script lang="tsx">
((script_element (start_tag) @_tag (raw_text) @injection.content)
  (#match? @_tag "\\slang\\s*[=]\\s*[\"']?tsx>")
  (#set! injection.language "tsx"))

; <script lang="ts">
((script_element (start_tag) @_tag (raw_text) @injection.content)
  (#match? @_tag "\\s(lang|type)\\s*[=]\\s*[\"']?(text/)?(ts|typescript)>")
  (#set! injection.language "typescript"))

; <script type="module">
((script_element (start_tag) @_tag (raw_text) @injection.content)
  (#match? @_tag "\\c\\s(lang|type)\\s*[=]\\s*[\"']?(text/|application/)?(jsx?|javascript|module|babel)>")
  (#not-match? @_tag "\\slang\\s*[=]\\s*[\"']?(tsx?|typescript)>")
  (#set! injection.language "javascript"))

; <script>
((script_element (start_tag) @_tag (raw_text) @injection.content)
  (#not-match? @_tag "\\c\\s(lang|type)\\s*[=]")
  (#set! injection.language "javascript"))
