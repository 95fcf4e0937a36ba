/** A language, and what only its files look like. One with no pattern is the default. */
export type Guess = readonly [language: string, sign?: RegExp];

const OBJECTIVE_C =
  /^[ \t]*(?:@(?:interface|implementation|protocol|class|import|end)\b|#import[ \t]*["<])/m;
const PREPROCESSED = /^[ \t]*(?:#[ \t]*(?:include|define|if|ifdef|ifndef|pragma)\b|\/\/|\/\*)/m;
const SHADER = /^[ \t]*(?:#version|precision \w+p|uniform \w|varying \w|void main ?\()/m;
const FORTH = /^(?:: \S+ |\\ )/m;
const PROLOG =
  /^(?::- ?\w|[a-z]\w*(?:\([^\n#$;]{0,200}\))? ?(?::-|-->)|[a-z]\w*\([^\n#$;]{0,200}\)\.$|%[ %!]|\/\* )/m;
const PERL = /^[ \t]*(?:use (?:strict|warnings|v?5)|my [$@%(]|sub \w+ ?\{|package \w+(?:::\w+)*;)/m;
const RAKU = /^[ \t]*(?:use v6|unit (?:module|class) |grammar \w|has [$@%][.!]|=begin pod)/m;
const LISP = /^(?:;|\((?:def|in-package))/m;
const PASCAL =
  /^[ \t]*(?:(?:unit|program|library) [\w.]+ ?[;(]|procedure \w|\{\$\w|\(\*|end[;.][ \t]*$)/im;
const TEX = /^[ \t]*\\[A-Za-z]/m;
const XML = /^\s*<[?!A-Za-z]/;
const PHP = /<\?(?:php|=)/;
/** In fixed form, the first five columns hold only a comment's marker or a label. */
const FREE_FORM =
  /^(?:[abe-z]| {1,4}[a-z]|contains$|call \w+\()|^[^c*!\n][^!\n]{0,200}[^ \n] ?&[ \t]*\n(?! {5}\S)/im;

const PERLS: readonly Guess[] = [['Raku', RAKU], ['Perl']];
const FORTRAN: readonly Guess[] = [['Forth', FORTH], ['Fortran Free Form', FREE_FORM], ['Fortran']];

/**
 * Extensions that several languages use. The first guess that fits a file's start wins, and a file
 * that fits none is of unknown type.
 */
export const SHARED_EXTENSIONS: Readonly<Record<string, readonly Guess[]>> = {
  cl: [['Common Lisp', LISP], ['OpenCL']],
  cls: [
    ['TeX', TEX],
    ['VBA', /^(?:VERSION 1|Attribute VB_|Option Explicit|End (?:Sub|Function))/m],
    ['Apex'],
  ],
  config: [['XML', XML]],
  d: [['Makefile', /^[\w./-]+\.\w+ ?: [\w./\\]/], ['DTrace', /^#pragma D |^provider /m], ['D']],
  def: [
    ['Modula-2', /^(?:DEFINITION MODULE|\(\*)/m],
    ['C', PREPROCESSED],
  ],
  e: [['Phix', /^(?:global (?:function|procedure|constant)|include \S+\.e)\b/m], ['Eiffel']],
  ex: [['Phix', /^(?:end (?:function|procedure)|include \S+\.e)\b/m], ['Elixir']],
  f: FORTRAN,
  for: FORTRAN,
  fpp: FORTRAN,
  fs: [['GLSL', SHADER], ['Forth', FORTH], ['F#']],
  h: [
    ['Objective-C', OBJECTIVE_C],
    ['C++', /^[ \t]*(?:template ?<|namespace \w|class \w|#include <[a-z_]+>)/m],
    ['C'],
  ],
  inc: [
    ['PHP', PHP],
    ['Pascal', PASCAL],
    ['Assembly', /^[ \t]*(?:;|%(?:macro|define))/m],
    ['C', PREPROCESSED],
  ],
  l: [['Common Lisp', /^\((?:def|in-package)/m], ['Lex']],
  m: [
    ['Objective-C', OBJECTIVE_C],
    ['Mercury', /^:- module /m],
    ['MATLAB', /^[ \t]*(?:%|(?:function|classdef)\b)/m],
    ['Wolfram Language', /^[ \t]*\(\*|^BeginPackage\[/m],
    [
      'Objective-C',
      /^[ \t]*(?:#(?:include|define|if|pragma)|\/\/|\/\*)|[;{}] +\/[/*]|\b(?:NS|UI)[A-Z]\w+ ?\*/m,
    ],
    ['MATLAB'],
  ],
  mod: [
    ['Modula-2', /^[ \t]*(?:(?:IMPLEMENTATION )?MODULE \w|\(\*)/m],
    ['XML', XML],
  ],
  pl: [['Raku', RAKU], ['Perl', PERL], ['Prolog', PROLOG], ['Perl']],
  pm: PERLS,
  pp: [['Pascal', PASCAL], ['Puppet']],
  pro: [
    ['Prolog', /^:- ?\w|\) :-/m],
    ['Proguard', /^-(?:keep|dont)/m],
    ['QMake', /^[A-Z]+ *\+?= /m],
  ],
  spec: [
    ['RPM Spec', /^(?:Name|Summary):/m],
    ['Python', /\bAnalysis\(/],
  ],
  st: [['Pascal', /^[ \t]*END_(?:PROGRAM|FUNCTION|VAR|TYPE)/m], ['Smalltalk']],
  t: PERLS,
  tpl: [['Go Template', /\{\{/], ['Smarty']],
  trigger: [['Apex', /^trigger \w+ on /im]],
  v: [
    [
      'Rocq Prover',
      /^(?:Require|From \S+ Require|Theorem|Lemma|Definition|Inductive|Proof|Qed)\b|^\(\*[^)]{0,200}$|^\(\* .{0,200}\*\)$(?![^]{0,2000}endmodule)/m,
    ],
    ['Verilog', /^[ \t]*(?:endmodule\b|module \w+\s*[#(;]|`(?:timescale|define|include|ifn?def))/m],
    ['V', /^(?:(?:pub )?(?:fn|struct) |module \w+$|import \w)/m],
    ['Verilog'],
  ],
};
