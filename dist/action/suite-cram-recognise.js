// src/suite/cram/recognise.ts
const CRAM_COMMAND = /^ +\$ /m;
const TESH_LINE = /^\t*[$&<>!] /m;
const TIGHT_TESH_LINE = /^\t*(?:[$&<>!]|2>)/m;
const PERL_INTERPRETER = /^#!(?!.*(?:tesh|cram)).*(?:perl|raku)/;
const PERL_LINE = /^(?:(?:use|require) +(?!\w+ [a-z]+[ ,;](?<! qw ))(?:strict\b|warnings\b|lib\b|v?\d|[A-Z]\w*::\w|Test).*;|my [$@%].*;|done_testing\b.*;|print ["']1\.\..*;|=cut)[ \t]*(?:#.*)?$/m;
const STATEMENT = /^[^#\n]*;[ \t\r]*$/m;
function kindOf(text) {
	if (PERL_INTERPRETER.test(text) || PERL_LINE.test(text)) return "perl";
	if (CRAM_COMMAND.test(text)) return "cram";
	if (TESH_LINE.test(text)) return "tesh";
	if (STATEMENT.test(text)) return "perl";
	return TIGHT_TESH_LINE.test(text) ? "tesh" : "prose";
}
Object.defineProperty(exports, "kindOf", {
	enumerable: true,
	get: function() {
		return kindOf;
	}
});
