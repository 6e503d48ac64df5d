// Tells cram files, tesh suites and Perl's tests apart by their content.

/** `prose` has no command in any format. */
export type FileKind = 'cram' | 'prose' | 'tesh' | 'perl';

const CRAM_COMMAND = /^ +\$ /m;
const TESH_LINE = /^\t*[$&<>!] /m;
// tesh needs no space there, but such a line could be Perl's too.
const TIGHT_TESH_LINE = /^\t*(?:[$&<>!]|2>)/m;
const PERL_INTERPRETER = /^#!(?!.*(?:tesh|cram)).*(?:perl|raku)/;
// Statements that only Perl has; "use Test suites here;" is prose. They outweigh an indented "$ ",
// which Perl's documentation may well hold.
const PERL_LINE =
  /^(?:(?:use|require) +(?!\w+ [a-z]+[ ,;](?<! qw ))(?:strict\b|warnings\b|lib\b|v?\d|[A-Z]\w*::\w|Test).*;|my [$@%].*;|done_testing\b.*;|print ["']1\.\..*;|=cut)[ \t]*(?:#.*)?$/m;
const STATEMENT = /^[^#\n]*;[ \t\r]*$/m;

export function kindOf(text: string): FileKind {
  if (PERL_INTERPRETER.test(text) || PERL_LINE.test(text)) return 'perl';
  if (CRAM_COMMAND.test(text)) return 'cram';
  if (TESH_LINE.test(text)) return 'tesh';
  if (STATEMENT.test(text)) return 'perl';
  return TIGHT_TESH_LINE.test(text) ? 'tesh' : 'prose';
}

/** For a file whose name does not say cram. A broken tesh suite may have indented commands too. */
export function readsAsCram(text: string): boolean {
  return kindOf(text) === 'cram' && /^ {2,}\$ /m.test(text) && !/^[$&<!] /m.test(text);
}
