// `tesh help language`. It must fit two screens of 80 by 24; docs/language.md has the rest.

export const LANGUAGE_HELP = `A suite is a text file of blocks, with empty lines between. A block is one test:
  ! timeout 10          settings come first
  < pear                a line of input; a last, lone "<" ends it with a newline
  $ sort                the command; it must return 0, within 5 s by default
  > pear                a line that it must print; with none, it prints nothing

  ~ took {{\\d+}} ms     a line with regexes in it; {{}} is any text
  ~ at {{?timestamp}}   also ?number ?duration ?uuid ?hex ?path
  ~ id {{(?<id>\\w+)}}   sets $id for the rest of the suite
  ...                   any number of lines
  2> TEXT  2~  2...     the same for standard error, which is otherwise mixed in
  & COMMAND             run it in the background
  # TEXT    p TEXT      a comment; a message for the log

There is no shell. Quotes, $VAR, | < > >> 2> 2>&1 and NAME=value work; for
* ~ && ; $(...) put "! shell" above the command. "cd DIR" and "mkfile PATH",
which writes its "<" lines, are built in. Commands run where tesh was started;
$TESH_SUITE_DIR is the suite's folder. A suite stops at its first failure.

For one block:
  ! expect return N     also 1|2, nonzero, any
  ! expect signal NAME  such as SIGSEGV
  ! timeout TIME        10, 500ms, 2m or no
  ! output ignore       do not compare it; "display" prints it too
  ! output sort         in any order
  ! output lacks PAT    no whole line may match it, as in {{}}error{{}}
  ! output exact        byte for byte; otherwise colour and CRLF do not count
  ! output file PATH    the expected output is that file
  ! output trim         blanks at line ends do not count; with "tokens", none do
  ! shell               hand the line to bash
  ! terminal            run it on a terminal, and compare the screen
  ! ready PATTERN       wait for this line of a "&" command, such as a server
  ! cases GLOB          one test for each input file, against its answer file
  ! always              run it even after a failure, to clean up
  ! name TEXT           its name in reports
  ! retry N             ! skip REASON        ! xfail REASON (it must fail)

For the rest of the suite:
  ! tmpdir              move to a fresh folder
  ! copy PATH...        copy files from beside the suite to the current folder
  ! home                HOME is a fresh, empty folder
  ! setenv NAME=VALUE   ! unsetenv NAME      ! umask MODE
  ! ignore REGEX        drop the lines that start like this
  ! include FILE        the lines of that file, here
  ! lock NAME           never run beside another suite with this lock
  ! requires PROGRAM    skip the rest without it; "! platform linux" likewise
`;
