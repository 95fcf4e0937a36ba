# As programming.yaml, for markup, templates and data. Model-labelled.
a.html a.svg: |
  <a title="<!-- TODO: no -->">// TODO: no</a> <!-- TODO: yes -->
  <script>const a = '<!-- TODO: no -->'; // TODO: yes
  </script><style>/* TODO: yes */</style>
  <textarea><!-- TODO: no --></textarea>
django.html: |
  {# TODO: yes #} {# TODO: no
  {% comment %} TODO: yes {% endcomment %}
fragment.php: |
  $a = '// TODO: no'; // TODO: yes
a.xml a.xslt a.csproj: |
  <a><![CDATA[<!-- TODO: no -->]]></a> <!-- TODO: yes -->
a.vue: |
  <template>
    <a :b="c /* TODO: yes */" d="/* TODO: no */">
      {{ e < f /* TODO: yes */ }} {{ '<!-- TODO: no -->' }}
    </a>
  </template>
  <style lang="scss">
  // TODO: yes
  </style>
a.svelte: |
  <script lang="ts" generics="T extends A<B>">
    // TODO: yes
  </script>
  {#if a}it's // TODO: no{/if} <!-- TODO: yes -->
  <a on:click={() => { /* TODO: yes */ }}>{'<!-- TODO: no -->'}</a>
b.svelte: |
  <a href=//example.com/TODO: title="a // TODO: no"
    // it's > 1. TODO: yes
    /* TODO: yes */ rel="/* TODO: no */"
  >// TODO: no</a>
a.heex: |
  <.link title="a={ # TODO: no }" class={[
    # TODO: yes
    "a > #{b} # TODO: no"
  ]} />
b.heex: |
  <p class={[
    "}" # TODO: yes
  ]}>it's { # TODO: no }</p> <%!-- TODO: yes --%>
  <:item title="<!-- TODO: no -->" /> <!-- TODO: yes -->
b.twig: |
  {% set a = {
    b: "#{c} # TODO: no", # TODO: yes
  } %} <p># TODO: no</p>
  {#~ TODO: yes ~#}
a.astro: |
  ---
  const a = '<!-- TODO: no -->'; // TODO: yes
  ---
  <p>it's // TODO: no {/* TODO: yes */}</p>
  {list.map((x) => <li>it's <!-- TODO: yes --></li>)}
a.ipynb: |
  {"cells": [
    {"cell_type": "code", "outputs": [{"text": ["# TODO: no"]}], "source": [
      "s = \"\"\"\n",
      "# TODO: no\n",
      "\"\"\" # TODO: yes"
    ]},
    {"source": ["Text.\n", "\n",
      "TODO: yes\n",
      "```\n", "# TODO: no\n", "```"], "cell_type": "markdown"}
  ], "metadata": {}}
scala.ipynb: |
  {"cells": [{"cell_type": "code", "source": "a # TODO: no"},
    {"cell_type": "code", "source": "// TODO: yes"}],
   "metadata": {"kernelspec": {"language": "scala"}}}
a.css: |
  a { b: url(a/*.png); c: "/* TODO: no */" } // TODO: no
  /* TODO: yes */
a.scss a.less a.pcss a.styl a.sass: |
  a { b: url(http://a/b); c: "// TODO: no" } // TODO: yes
b.sass: |
  /* Colours
    TODO: yes
  a
    b: "TODO: no"
a.jinja a.twig a.njk a.html.j2: |
  {# TODO: yes #}
  {{ "{# TODO: no #}" }} <!-- TODO: yes -->
  {% raw %}{# TODO: no #}{% endraw %}
a.yml.j2 Dockerfile.j2 nginx.conf.j2: |
  {# TODO: yes #}
  a {{ b }} <!-- TODO: no -->
  # TODO: yes
a.liquid: |
  {% comment %}
  TODO: yes
  {% endcomment %}
  {% # TODO: yes %} # TODO: no
a.hbs a.mustache: |
  {{!-- }} TODO: yes --}}
  {{! TODO: yes }} {{a "TODO: no"}}
a.gohtml a.tmpl _helpers.tpl: |
  {{- /* TODO: yes */ -}}
  {{ "/* TODO: no */" }}
a.erb a.html.erb a.eex: |
  <%# TODO: yes %> it's # TODO: no
  <% a = "# TODO: no" # TODO: yes %>
  <script>const a = <%= b %>; // TODO: yes
  </script>
a.ejs a.jsp a.aspx: |
  <% a("// TODO: no") // TODO: yes %> // TODO: no
b.jsp a.asp: |
  <%-- TODO: yes --%>
a.blade.php: |
  {{-- TODO: yes --}} it's // TODO: no
  @php // TODO: yes
  @endphp
a.cshtml: |
  @* TODO: yes *@ <p>it's // TODO: no</p>
  @{ var a = "// TODO: no"; // TODO: yes
  }
a.cfm: |
  <!--- a <!--- b ---> TODO: yes --->
a.ftl: |
  <#-- TODO: yes --> ${"TODO: no"}
a.mako a.vtl: |
  ## TODO: yes
  # TODO: no
a.tpl: |
  {* TODO: yes *} TODO: no
a.pug: |
  //- Header
    TODO: yes
  p it's // TODO: no
  p.
    // TODO: no
a.haml a.slim: |
  / Header
    TODO: yes
  p a / TODO: no
a.mdx: |
  import A from './a'; // TODO: yes

  {/* TODO: yes */}

  ```js
  // TODO: no
  ```
a.md a.rmd: |
  - A list

    TODO: yes

        TODO: no

  > ~~~
  > TODO: no
  > ~~~

  [//]: # (TODO: yes)
a.rst: |
  .. TODO: yes

  .. code-block:: python

     # TODO: no

  As in::

     TODO: no

  TODO: yes
a.adoc: |
  // TODO: yes
  ----
  // TODO: no
  ----
a.org: |
  # TODO: yes
  #+begin_src sh
  # TODO: no
  #+end_src
a.tex: |
  \verb|% TODO: no| \\% TODO: yes
  \begin{verbatim}
  % TODO: no
  \end{verbatim}
a.bib a.mmd a.ps: |
  %% TODO: yes
  (50% TODO: no)
a.puml: |
  ' TODO: yes
  A -> B: it's TODO: no
a.roff: |
  .\" TODO: yes
a.texi: |
  @c TODO: yes
  @code{TODO: no}
a.typ: |
  `// TODO: no` // TODO: yes
a.yaml: |
  a: "b
    # TODO: no"
  c: [it's, 'it''s # TODO: no'] # TODO: yes
  d: >- # TODO: yes
    # TODO: no

    e
  # TODO: yes
  f: a#TODO: no
  {{/* TODO: yes */}}
a.json a.jsonc a.json5 a.proto a.fbs a.prisma a.smithy a.thrift a.tsp a.webidl a.dot a.ld a.g4 a.hocon a.cue a.pkl a.kdl a.jsonnet: |
  "a\" // TODO: no" // TODO: yes
a.toml: |
  a = """b"""" # TODO: yes
  c = 'C:\' # TODO: yes
a.ini .editorconfig .gitconfig .npmrc: |
  ; TODO: yes
  a = it's#TODO: no # TODO: yes
.env .env.local .htaccess Caddyfile CODEOWNERS nginx.conf Kconfig a.bb a.gn justfile meson.build a.rego a.pri a.capnp a.textproto Earthfile: |
  A="b # TODO: no" # TODO: yes
crontab a.desktop a.po .gitattributes .gitignore a.properties a.ninja Procfile rpm.spec requirements.txt: |
  # TODO: yes
  Name: a#TODO: no
proguard.pro: |
  -keep class A # TODO: yes
a.cabal a.dhall: |
  a: https://a/b--TODO: no -- TODO: yes
a.bicep: |
  var a = '${b['// TODO: no']}' // TODO: yes
CMakeLists.txt: |
  #[=[ ]]
  TODO: yes ]=]
  set(a [[# TODO: no]] "
  # TODO: no") # TODO: yes
Dockerfile.dev: |
  RUN a \
    # TODO: yes
    b#TODO: no
  COPY <<EOF /a
  # TODO: no
  EOF
Makefile a.mk Makefile.in: |
  A = \# TODO: no
  all:
  	echo "# TODO: no" # TODO: yes
  	echo a#TODO: no
  # TODO: yes
a.tf: |
  a = "${b["# TODO: no"]} $${" # TODO: yes
  c = <<-EOT
    # TODO: no
    EOT
a.nix: |
  a = ''
    ''${b} # TODO: no ${c /* TODO: yes */}
  ''; # TODO: yes
a.graphql: |
  """
  TODO: yes
  """
  type A { b(c: String = "# TODO: no"): Int } # TODO: yes
a.ttl a.sparql: |
  <http://a#b> c "# TODO: no" . # TODO: yes
a.xq: |
  (: a (: b :) TODO: yes :) "(: TODO: no :)"
tool: |
  #!/usr/bin/env -S node --no-warnings
  run('// TODO: no'); // TODO: yes
build: |
  #!/bin/bash
  echo $# a # TODO: yes
a.unheardof: |
  /*
   * TODO: yes
   */
  a // TODO: no
blocks.cshtml blocks.razor: |
  @if (a.Any(b => b.Ok)) {
      var c = "// TODO: no"; // TODO: yes
      <p>it's // TODO: no</p> <!-- TODO: yes -->
  }
  else
  {
      /* TODO: yes */
  }
  <p>/* TODO: no */</p>
hosts.j2 motd.erb values.gotmpl en.ftl: |
  # TODO: yes
  a # TODO: no
page.j2 page.erb: |
  <pre>
  # TODO: no
  </pre> <!-- TODO: yes -->
handlebars.html: |
  {{! TODO: yes }}
section.liquid: |
  {% javascript %}
  f('// TODO: no'); // TODO: yes
  {% endjavascript %}
  {% style %}/* TODO: yes */{% endstyle %} /* TODO: no */
basic.aspx: |
  <%@ Page Language="VB" %>
  <% a = "' TODO: no" ' TODO: yes
  %>
  <script runat="server">
  ' TODO: yes
  </script>
  <script>// TODO: yes
  </script>
code.pug: |
  script(defer).
    f('// TODO: no'); // TODO: yes
  style.
    /* TODO: yes */
  p /* TODO: no */
code.haml: |
  %p.a= f("# TODO: no") # TODO: yes
  %p a # TODO: no
  :javascript
    f('// TODO: no'); // TODO: yes
code.slim: |
  ruby:
    f('# TODO: no') # TODO: yes
  css:
    a { b: c } /* TODO: yes */
  p /* TODO: no */
chunks.Rmd chunks.qmd: |
  ```{r setup, echo=FALSE}
  x <- "# TODO: no" # TODO: yes
  ```
  ```r
  # TODO: no
  ```
  ```{sql}
  -- TODO: yes
  ```
magics.ipynb: |
  {"cells": [{"cell_type": "code", "source": ["%%sql\n",
    "select '-- TODO: no' -- TODO: yes"]},
   {"cell_type": "code", "source": ["%sql select 1\n",
    "f() # TODO: yes"]},
   {"cell_type": "code", "source": ["%%time\n",
    "f() # TODO: yes"]}]}
Web.Staging.config: |
  <a b="# TODO: no"/> <!-- TODO: yes -->
inline.tex: |
  \lstinline[language=TeX]{% TODO: no} \mintinline{tex}{% TODO: no}
  % TODO: yes
