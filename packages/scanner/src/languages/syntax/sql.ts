import { block, line, nested } from '../../lexer/comments';
import { embedded } from '../../lexer/embedded';
import { syntaxOf, type Syntax } from '../../lexer/lexer';
import type { Rule } from '../../lexer/mode';
import { lazy } from '../../once';
import { closerOf, literal, long, raw, skip } from '../../lexer/strings';

/** Words that only MySQL and its kin use. They escape with backslashes, and have `#` comments. */
const MYSQL =
  /(?:\bENGINE ?=|\bAUTO_INCREMENT\b|^DELIMITER |\b(?:TABLE|INTO|FROM|EXISTS) `)(?<!--.{0,200})/im;

/** What is meant for a client or a template, and never reaches the database as SQL. */
function outsideSql(): Rule[] {
  return [
    block(/\{#-?(?=\s|[A-Z]{3})/, /-?#\}/, null),
    line(/^rem(?= [^=])/i, null),
    skip(/^(?:prompt|\\q?echo) (?!=)(?:(?!--).){0,500}/i),
    raw(/;(?<=\bfrom stdin\b[^;\n]{0,200};)$/i, /^\\\.$/),
  ];
}

function mysql(): Rule[] {
  const comments = [line('--'), line('#'), block('/*', '*/')];
  return [...comments, long("'"), long('"'), literal('`'), ...outsideSql()];
}

function standard(blockComment: Rule): Rule[] {
  const body = lazy(() => syntaxOf(statements(blockComment)));
  return [
    // The body of a function is code, with comments of its own.
    embedded(/(?<=\b(?:as|do|language \w{1,20})\s{1,40})\$\w{0,40}\$/i, (tag) => tag, body),
    ...statements(blockComment),
    ...outsideSql(),
  ];
}

function statements(blockComment: Rule): Rule[] {
  return [
    line('--'),
    blockComment,
    // Elsewhere `#` is an operator, and before a name it marks a temporary table.
    line(/(?<=(?:^|[;,(])[ \t]*)#(?![\w#]*[a-z])/, '#'),
    long(/(?<=\be)'/i, { close: "'", inside: [skip("''")] }),
    raw(/(?<=\bn?q)'[^\w\s']/i, (opener) => `${closerOf(opener.slice(1))}'`),
    // No dialect lets a letter follow a closing quote, so such a quote is an escaped one.
    long("'", { escape: null, inside: [skip(/\\\\|\\'(?=[A-Za-z])/)] }),
    literal('"'),
    literal('`'),
    skip(/\[[A-Za-z#][^[\]\n]{0,128}\]/),
    raw(/(?<![\w$])\$(?:[A-Za-z_]\w{0,40})?\$/, (opener) => opener),
  ];
}

function countOf(source: string, text: string): number {
  return source.split(text).length;
}

/** One extension serves every dialect, so the text decides the points on which they differ. */
export function sql(): Syntax {
  const backslashed = lazy(() => syntaxOf(mysql()));
  const flat = syntaxOf(standard(block('/*', '*/')));
  const nesting = lazy(() => syntaxOf(standard(nested('/*', '*/'))));
  const dialectOf = (source: string): Syntax => {
    if (MYSQL.test(source)) return backslashed();
    return countOf(source, '/*') === countOf(source, '*/') ? nesting() : flat;
  };
  return { lex: (source, stop) => dialectOf(source).lex(source, stop), labels: flat.labels };
}
