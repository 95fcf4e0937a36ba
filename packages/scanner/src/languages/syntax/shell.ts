import { line } from '../../lexer/comments';
import type { Rule } from '../../lexer/mode';
import { forward, heredoc, hole, quoted, raw, skip } from '../../lexer/strings';

/** A `#` that starts a word. */
export function wordHash(): Rule {
  return line(/(?<![^ \t\n;&|()])#/, '#');
}

export function escapedCharacter(): Rule {
  return skip(/\\[^]/);
}

export function shellHeredoc(): Rule {
  return heredoc(
    /(?<!<)<<[-~]?[ \t]*(?:'([^'\n]{1,80})'|"([^"\n]{1,80})"|\\?([A-Za-z_!@%][\w.!@%-]{0,80}))/,
    '[ \\t]*',
    '[ \\t]*$|[)`]',
  );
}

export function shell(): Rule[] {
  // The `)` of a case pattern does not close a command substitution.
  const cases = hole(/\bcase(?= .{1,200} in\b)/, 'esac');
  const command = hole('$(', ')', { outermost: [cases] });
  const backticks = quoted('`', { multiline: true });
  const double: Rule = forward('"', () => quoted('"', { multiline: true, inside: expansions }));
  const parameter = (inside: readonly Rule[]): Rule =>
    quoted('${', { close: '}', inside: [double, command, ...inside] });
  const quotedParameter: Rule = forward('${', () => parameter([quotedParameter, skip(/'["}]'/)]));
  const expansions = [skip('$$'), command, quotedParameter, backticks];
  return [
    escapedCharacter(),
    // Neither a glob flag of zsh nor the end of an expansion starts a comment.
    skip(/\(#[a-zA-Z]\w{0,8}\)/),
    skip(/\)#(?=\S)/),
    wordHash(),
    skip(/\$\(\([^()\n]{0,200}\)\)/),
    quoted("$'", { close: "'", multiline: true }),
    raw("'"),
    double,
    parameter([quotedParameter, quoted("'", { escape: null })]),
    shellHeredoc(),
  ];
}

export function fish(): Rule[] {
  const multiline = true;
  return [escapedCharacter(), wordHash(), quoted('"', { multiline }), quoted("'", { multiline })];
}

/** Quotes matter only to the shell that runs a recipe, so they end with the line. */
export function makefile(): Rule[] {
  return [
    escapedCharacter(),
    skip('$$#'),
    skip(/\$\$\{#/),
    quoted('"'),
    quoted(/(?<!\w)'/, { close: "'", escape: null }),
    line(/(?<!^\t.{0,500}[^ \t;@-])#/, '#'),
  ];
}

export function dockerfile(): Rule[] {
  const comment = line(/(?<![^ \t\n])#/, '#');
  // A comment line is dropped even from the middle of a continued string.
  const inside = [line(/#(?<=^[ \t]*#)/, null), skip(/\n(?<=^[ \t]*#.*\n)/)];
  return [
    escapedCharacter(),
    comment,
    quoted('"', { inside }),
    quoted("'", { inside }),
    // The body of a bare `RUN <<EOF` is a script, with comments of its own.
    skip(/<(?<=^RUN (?:--\S{1,200} ){0,8}<)</),
    shellHeredoc(),
  ];
}
