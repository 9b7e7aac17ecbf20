; <script lang="tsx">
((script_element (start_tag) @_tag (raw_text) @injection.content)
  (#match? @_tag "[[:space:]]lang[[:space:]]*[=][[:space:]]*[\"']?tsx>")
  (#set! injection.language "tsx"))

; <script lang="ts">
((script_element (start_tag) @_tag (raw_text) @injection.content)
  (#match? @_tag "[[:space:]](lang|type)[[:space:]]*[=][[:space:]]*[\"']?(text/)?(ts|typescript)>")
  (#set! injection.language "typescript"))

; <script type="module">
((script_element (start_tag) @_tag (raw_text) @injection.content)
  (#match? @_tag "\\c[[:space:]](lang|type)[[:space:]]*[=][[:space:]]*[\"']?(text/|application/)?(jsx?|javascript|module|babel)>")
  (#not-match? @_tag "[[:space:]]lang[[:space:]]*[=][[:space:]]*[\"']?(tsx?|typescript)>")
  (#set! injection.language "javascript"))

; <script>
((script_element (start_tag) @_tag (raw_text) @injection.content)
  (#not-match? @_tag "\\c[[:space:]](lang|type)[[:space:]]*[=]")
  (#set! injection.language "javascript"))
