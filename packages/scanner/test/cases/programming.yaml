# File names: content. Exactly the lines with `TODO: yes` hold an item, and no `TODO: no` is in a
# comment. Each name is tried with the same content. Model-labelled.
a.js a.mjs a.jsx A.JS a.tsx: |
  const a = x++ / 2; // TODO: yes / 3
  if (a) /["']/.test(b); // TODO: yes
  const b = a < c && d > '// TODO: no';
  const c = <a href="// TODO: no" /* TODO: yes */>it's {`${/* TODO: yes */ 1}`}</a>;
  const d = <>{list.map((x) => <li key={x}>// TODO: no</li>)}</>;
  function f() {
    'TODO: yes';
    return 'TODO: no';
  }
  f(
    'TODO: no'
  );
a.ts a.mts a.ets a.qml a.as: |
  const n = <number>x; // TODO: yes
  const s = 'it\'s // TODO: no';
  const t = total! / 2; // TODO: yes / 2
a.py a.pyi a.pyx a.bzl BUILD.bazel Snakefile a.mojo a.gd a.vy: |
  """TODO: yes"""
  s = rb'\' # TODO: no'
  t = f"{d["#"]} {{ # TODO: no {x:{w}}"
  u = f"""{
    x  # TODO: yes
  }"""
  call(
      "TODO: no"
  )
  v = 1 + \
      "TODO: no"
  "TODO: no".join(x)
  'TODO: yes'
a.java a.pde: |
  char c = '"'; // TODO: yes
  String s = """
    \""" // TODO: no
    """; /* TODO: yes */
a.c a.h a.cc a.cu a.glsl a.hlsl a.metal a.mm a.cl a.lex a.y a.xs a.i a.shader a.gdshader a.dts: |
  #include <sys//types.h>
  #error don't
  char c = '\''; // TODO: yes
  char *s = "a\
  // TODO: no";
  /* TODO: yes */
a.hpp: |
  auto s = u8R"(")" /* TODO: yes */;
  long n = 0xFF'FF'00; char c = '"'; // TODO: yes
probe.d: |
  #pragma D option quiet
  BEGIN { printf("/* TODO: no */"); } /* TODO: yes */
a.cs: |
  #region Don't
  var a = $"{(x ? "// TODO: no" : y):#,0} {{"; // TODO: yes
  var b = $@"{a}"" \"; // TODO: yes
  var c = $$"""{ // TODO: no {{a /* TODO: yes */}}""";
a.go go.mod a.cypher: |
  r := '`' // TODO: yes
  s := "// TODO: no"
a.rs a.ron: |
  let a = br##"a "# // TODO: no"##; // TODO: yes
  'outer: loop { let c = '\''; let e = 'é'; } //! TODO: yes
  let s = "a
  // TODO: no";
a.php a.phtml: |
  <script>const a = <?= json_encode("'") ?>; // TODO: yes
  </script>
  <?php // TODO: yes ?> it's
  <p># TODO: no</p> <!-- TODO: yes -->
  <?php
  $a = "{$b["#"]} ?> # TODO: no";
  $t = <<<'EOT'
    // TODO: no
    EOT; /* TODO: yes */
a.hack: |
  $a = 'it\'s // TODO: no'; // TODO: yes
a.rb Gemfile a.rake: |
  a = b / 2 # TODO: yes / 3
  c = d.match /['#] # TODO: no/
  e = ?" # TODO: yes
  f = "#{g "# TODO: no"}" + %w[a [b] # TODO: no].join + $' # TODO: yes
  call(<<~A, <<-'B') # TODO: yes
    # TODO: no
  A
    it's # TODO: no
    B
  def /(other) = 1 # TODO: yes /
  h = i % 2 # TODO: yes
  j = %r{
    # TODO: no
  }x
  __END__
  # TODO: no
a.cr: |
  c = '"' # TODO: yes
  n = a // 2 # TODO: yes
  {% if x %} s = "#{a} # TODO: no" {% end %}
a.kt build.gradle.kts: |
  val a = "${b["// TODO: no"]}" // TODO: yes
  val c = """C:\"""" /* a /* b */ TODO: yes */
  val d = $$"""${ // TODO: no"""
  fun `it's`() {} // TODO: yes
a.swift: |
  let a = "\(b["// TODO: no"])" // TODO: yes
  let c = #"""
    \( """ // TODO: no
    """#
  let d = /"/ // TODO: yes
  let e = #/ // TODO: no /#
  let f = list.reduce(1, /) // TODO: yes
a.scala: |
  val a = s"${b("// TODO: no")} $"" // TODO: yes
  val c = """C:\""" + 'sym /* a /* b */ TODO: yes */
a.groovy build.gradle Jenkinsfile a.nf: |
  def a = '''
  // TODO: no
  ''' + "${b["'"]}" // TODO: yes
  def c = ~/it's/ // TODO: yes
  def d = $/ // TODO: no /$
a.dart: |
  var a = r'C:\' + '${b['// TODO: no']}'; // TODO: yes
  var c = """
  // TODO: no
  """; /* a /* b */ TODO: yes */
a.d: |
  auto a = r"C:\" ~ `// TODO: no` ~ q"(" // TODO: no)"; // TODO: yes
  auto b = q"EOS
  // TODO: no
  EOS";
a.zig: |
  const a =
      \\ // TODO: no "
  ; // TODO: yes
a.sh a.bash a.zsh .bashrc a.tcsh: |
  echo a#b ${a#*#} "$(echo "# TODO: no")" $'\'' # TODO: yes
  x=$(case $a in b) echo '# TODO: no' ;; esac) # TODO: yes
  y="$(
    # TODO: yes
    date
  )"
  cat <<-'A' <<B # TODO: yes
  	# TODO: no
  	A
  # TODO: no
  B
  echo $((1 << 2)) \# TODO: no
a.fish a.elv: |
  echo 'it\'s # TODO: no' # TODO: yes
a.nu: |
  let a = r#'it's # TODO: no'# # TODO: yes
a.ps1: |
  <# a <# b #> "# TODO: no"
  $a = "`" $("# TODO: no")"# TODO: yes
  $b = @'
  it's # TODO: no
  '@
  $c=1# TODO: yes
a.bat a.CMD: |
  @REM TODO: yes
  :: TODO: yes
  echo rem TODO: no
  echo "a & rem TODO: no" & rem TODO: yes
b.bat: |
  if not exist a.txt rem TODO: yes
  if /i "%1"=="a" rem TODO: yes
  if %a% gtr 1 echo rem TODO: no
  for %%a in (*) do rem TODO: yes
  echo what to do rem TODO: no
  a || rem TODO: yes
a.pl a.pm a.t: |
  use strict;
  s#a#b # TODO: no#g; tr{'}{"}; # TODO: yes
  my %h = (s => 1, y => $a{q}); # TODO: yes
  my $n = $a / 2; # TODO: yes / 3
  my @l = split /#/, $' if -s $f; # TODO: yes
  print <<"A", qq{ {a} # TODO: no };
  # TODO: no
  A
  s{a}{
    f(); # TODO: yes
  }e;
  __END__
  # TODO: no

  =head1 TODO: yes
a.raku: |
  #`( a (b)
  TODO: yes )
  my $it's = q[# TODO: no]; # TODO: yes
  =begin comment
  TODO: yes
  =end comment
  say q:to/END/;
    # TODO: no
    END
a.lua a.tl a.luau: |
  s = [=[ ]] -- TODO: no ]=] .. '\z
    -- TODO: no' -- TODO: yes
a.moon: |
  s = "-- TODO: no" -- TODO: yes
a.r: |
  s <- r"-(" # TODO: no)-" # TODO: yes
  `it's` <- a %#% b # TODO: yes
a.sql a.pgsql a.pls: |
  SELECT 'C:\', E'\' -- TODO: no', q'[it's]', [it's]; -- TODO: yes
  CREATE FUNCTION f() RETURNS text AS $body$
    -- TODO: yes
    SELECT '-- TODO: no';
  $body$;
  SELECT $$it's -- TODO: no$$; /* a /* b */ TODO: yes */
my.sql: |
  INSERT INTO `a` VALUES ('say \'hi\' -- TODO: no'); # TODO: yes
flat.sql: |
  /* logs/*.csv */ SELECT '/* TODO: no'; -- TODO: yes
a.aidl A.cls a.ql a.sol a.nut a.cairo a.chpl a.dfy a.gleam a.bal a.ha a.odin a.hx a.move a.scad a.pony a.qs a.stan a.vala a.wren a.mo a.td a.mlir a.sv: |
  x = "\" // TODO: no"; // TODO: yes
a.wgsl: |
  /* a /* b */ TODO: yes */
a.applescript: |
  (* a (* b *)
  TODO: yes *)
  set a to "-- TODO: no" -- TODO: yes
a.ahk: |
  Send, a;TODO: no
  x := "a ; TODO: no" ; TODO: yes
a.au3: |
  #cs
    #cs
    #ce
    TODO: yes
  #ce
  $a = "C:\ ; TODO: no" ; TODO: yes
a.awk: |
  /"#/ { print "# TODO: no", $1 / 2 } # TODO: yes
a.coffee: |
  ###
  TODO: yes
  ###
  #### a = 1
  a = "#{b "# TODO: no"}" // 2 # TODO: yes
  c = ///
    "  # TODO: yes
  ///
a.ex a.exs: |
  @doc """
  TODO: yes
  """
  def f, do: [?#, ?", ~r/"# TODO: no/, ~S(#{), "#{"# TODO: no"}"] # TODO: yes
  @text """
  # TODO: no
  """
a.feature: |
  # TODO: yes
  Given issue # TODO: no
    """
    # TODO: no
    """
a.gp a.jq a.rbs a.smali a.m4 a.nsi a.pp a.tcl: |
  # TODO: yes
  print "a # TODO: no"
a.sed: |
  s/a # TODO: no/b/ # TODO: yes
b.m4: |
  dnl TODO: yes
b.tcl: |
  set a #TODO: no
  set b {"} ;# TODO: yes
a.nim: |
  let a = r"C:\" & """ # TODO: no""" & $1'i8 # TODO: yes
a.exw: |
  /* a /* b */
  TODO: yes */
  string s = `-- TODO: no` -- TODO: yes
a.rexx a.pli: |
  say 'C:\ /* TODO: no */' /* TODO: yes */
a.robot: |
  Log    a#TODO: no    # TODO: yes
a.vim .vimrc: |
  " TODO: yes
  let a = "TODO: no" " TODO: yes
  echo " TODO: no"
  set list " TODO: yes, as "list" shows tabs
  let b = 'say " TODO: no'
a.hs a.agda a.idr a.purs: |
  a = b --> c "-- TODO: no"
  d = '"' -- TODO: yes
  e = "a\
    \" -- TODO: yes
  f = [sql| -- TODO: no |] ++ [x|x<-xs] -- TODO: yes
a.lhs: |
  It's simple.
  TODO: yes

  > a = "-- TODO: no" -- TODO: yes

  \begin{code}
  b = "TODO: no" {- TODO: yes -}
  \end{code}
a.elm: |
  {- a {- b -}
  TODO: yes -}
  a = """
  -- TODO: no
  """
a.lean: |
  /- a /- b -/ TODO: yes -/
  def a' := "-- TODO: no"
a.ml: |
  (* "*)" TODO: yes *)
  let f (x : 'a) = '"', {js|(* TODO: no *)|js} (* TODO: yes *)
b.ml: |
  let grammar = {|
  %%
  (* TODO: no *)
  |} (* TODO: yes *)
a.mly: |
  %{ let ( // ) a b = "TODO: no" (* TODO: yes *) %}
  %token SLASHES "// TODO: no" /* TODO: yes */
  %%
  a: b { $1 // "TODO: no" } // TODO: yes
  (* TODO: yes *)
a.sml a.thy a.wl a.tla a.i3 a.ob2: |
  (* a (* b *) TODO: yes *)
  x = "(* TODO: no *)"
a.fs a.fsx: |
  let a = List.reduce (*) [ "// TODO: no" ] // TODO: yes
  (* a (* b *)
  TODO: yes *)
  let f<'T> = @"C:\" + $"{x}" // TODO: yes
a.re a.res: |
  let a: 'a = "// TODO: no" /* a /* b */ TODO: yes */
b.re: |
  let a = `Red; // TODO: yes
  let b = `Blue;
a.erl: |
  f() -> [$%, $", "% TODO: no", '%']. % TODO: yes
a.prolog: |
  f(0'", '% TODO: no'). % TODO: yes
a.clj a.edn a.hy: |
  (defn f
    "TODO: yes"
    [] (str \" \; "; TODO: no")) ; TODO: yes
  (def a "TODO: no")
b.clj: |
  (defprotocol Store
    (put [this a] [this a b]
      "TODO: yes"))
  (defn f [a] "TODO: no")
a.lisp a.el: |
  (defun f (a)
    "TODO: yes"
    "; TODO: no")
b.el: |
  (list ?\" ?; "; TODO: no") ; TODO: yes
a.scm a.rkt: |
  #| a #| b |#
  TODO: yes |#
  #;(a) (display "TODO: no") (list #\;) ; TODO: yes
a.fnl a.smt2 dune a.ll a.pb: |
  (print "; TODO: no") ; TODO: yes
a.janet: |
  (print ``# TODO: no``) # TODO: yes
a.wat: |
  (; a (; b ;) TODO: yes ;) (data ";; TODO: no")
a.jl: |
  """
  TODO: yes
  """
  f(x) = "$(g("# TODO: no"))" * r"$(" * '"' # TODO: yes
  function h()
      "TODO: no"
  end
a.apl: |
  a←'⍝ TODO: no' ⍝ TODO: yes
a.f a.f77: |
  CTODO: yes
  *     TODO: yes
        X = 1 ! TODO: yes
        PRINT *, 'A
       ! TODO: no'
a.f90 free.f: |
  call f('C:\', "! TODO: no") ! TODO: yes
a.matlab a.m: |
  %{
    %{
    %}
  TODO: yes
  %}
  a = b' * c'; % TODO: yes
  d = [a' 'it''s % TODO: no'];
a.sci: |
  a = b' + "// TODO: no" // TODO: yes
a.sas: |
  * TODO: yes;
  x = a * 'TODO: no'; /* TODO: yes */
a.do: |
  * TODO: yes
  gen a = b * "// TODO: no"
a.abap: |
  * TODO: yes
  a = b * '" TODO: no' && |" TODO: no|. " TODO: yes
a.adb a.vhd: |
  C := Character'('"'); -- TODO: yes
  S := "C:\ -- TODO: no";
a.e: |
  s := "%" -- TODO: no" -- TODO: yes
a.bas a.bi a.brs a.vba a.vbs a.vb: |
  10 REM TODO: yes
  remark = "C:\ ' TODO: no": Rem TODO: yes
a.cbl: |
  000100 MOVE 'TODO: no' TO A. *> TODO: yes
        / TODO: yes
a.fth: |
  : f ( TODO: yes ) ." \ TODO: no" ;
  \ TODO: yes
a.pas: |
  {$DEFINE TODO: no}
  s := 'C:\ { TODO: no }'; { TODO: yes }
  (* TODO: yes *)
a.iss: |
  ; TODO: yes
  Source: "{app}\a"; DestDir: {app}; Name: "// TODO: no"
a.jcl: |
  //* TODO: yes
  //STEP EXEC PGM='TODO: no'
a.st: |
  a := $" , '"TODO: no"'. "TODO: yes"
a.asm: |
  db "; TODO: no", ';' ; TODO: yes
a.S: |
  # TODO: yes
  mov r0, #1 @ TODO: yes
  .ascii "/* TODO: no */"; nop /* TODO: yes */

# Shared extensions, settled by content
objc.m objc.h: |
  #import <Foundation/Foundation.h>
  int a = b % 2; NSString *s = @"% TODO: no"; // TODO: yes
mercury.m: |
  :- module a.
  /* TODO: yes */
wolfram.m: |
  (* TODO: yes *)
  a = "% TODO: no"
prolog.pl: |
  % TODO: yes
  a(X) :- X #= 'TODO: no'.
raku.pl: |
  use v6;
  #`[
  TODO: yes ]
rocq.v: |
  Require Import List.
  (* a (* b *) TODO: yes *)
verilog.v: |
  module a(input b);
    always @(*) c = 1'b0; $display("// TODO: no"); // TODO: yes
  endmodule
vlang.v: |
  fn main() { println('// TODO: no') } /* a /* b */ TODO: yes */
shader.fs: |
  #version 330
  /* TODO: yes */
forth.fs: |
  : square dup * ; \ TODO: yes
modula.mod: |
  MODULE A; (* a (* b *)
  TODO: yes *)
tex.cls: |
  \ProvidesClass{a} % TODO: yes
pascal.pp: |
  unit A; { TODO: yes }
dbt.sql: |
  {# TODO: yes #}
  {# don't run this twice #}
  -- TODO: yes
  select '{# TODO: no #}'
client.sql a.psql a.hql: |
  REM TODO: yes
  PROMPT Creating the user's table
  -- TODO: yes
  COPY t (id, name) FROM stdin;
  1 O'Brien -- TODO: no
  \.
  SELECT 'a'; # TODO: yes
mention.sql: |
  -- MySQL would use AUTO_INCREMENT here
  SELECT a FROM t WHERE a LIKE b ESCAPE '\';
  -- TODO: yes
  SELECT 'a';
configure.ac: |
  dnl TODO: yes
  AC_INIT([a], [1]) # TODO: yes
scripts.vim: |
  lua << EOF
  -- TODO: yes
  local a = {
    "TODO: no",
  }
  EOF
  " TODO: yes
nine.vim: |
  " TODO: yes
  vim9script
  var a = [
    "TODO: no", # TODO: yes
  ]
a.trigger: |
  trigger A on B (before insert) { f('// TODO: no'); // TODO: yes
  }
plc.st: |
  PROGRAM Main
  a := '(* TODO: no *)'; (* TODO: yes *)
  END_PROGRAM
qualified.hs: |
  a = [Raw.r|
  -- TODO: no
  |] -- TODO: yes
mode.el: |
  (define-minor-mode a-mode
    "TODO: yes"
    :lighter "TODO: no")
sigil.erl: |
  f() -> ~S(% TODO: no). % TODO: yes
continued.f90: |
  print *, 'a &
  ! TODO: yes
  &b ! TODO: no'
lines.sas: |
  data a; input name $; datalines;
  O'Brien
  ;
  /* TODO: yes */
  title 'a';
