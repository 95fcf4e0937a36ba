/** Extensions (`*.ext`), file names and interpreters (`#!name`) beyond Linguist's. These win. */
export const EXTRA_FILES: Readonly<Record<string, string>> = {
  Assembly: '*.asm',
  BASIC: '*.bas',
  Clojure: '*.cljd',
  'Device Tree': '*.dts *.dtsi *.dtso',
  Dotenv: '*.env',
  FreeMarker: '*.ftl *.ftlh',
  GLSL: '*.frag *.comp',
  'Go Module': 'go.work',
  'Go Template': '*.tmpl',
  Groovy: 'Jenkinsfile *.jenkinsfile',
  'HTML+EEX': '*.eex',
  'Ignore List': '.helmignore .nxignore .yarnignore',
  INI: '*.cfg *.service',
  'JSON with Comments': '.eslintrc .prettierrc',
  Kconfig: 'Kconfig',
  Kotlin: '*.gradle.kts',
  M4: 'configure.ac',
  Makefile: '*.am',
  Menhir: '*.mly',
  Perl: '*.pod',
  Phix: '*.exw *.ew #!phix',
  PHP: '*.phtml',
  'Pip Requirements': 'requirements.in',
  Python: '*.sage *.rpy',
  SQL: '*.psql *.tsql *.hql *.cql',
  'Unix Assembly': '*.s',
  VBA: '*.vba *.frm',
  'Wolfram Language': '*.wl',
  XML: '*.plist',
  YAML: '*.sls *.cwl',
};

/** Extensions that Linguist gives to a language here, but that other kinds of file have as often. */
export const UNCLAIMED_FILES: string = `*.al *.asc *.cgi *.csl *.fcgi *.fr *.gml *.gst *.ice *.mc *.me *.moo *.ms
  *.n *.nas *.nb *.ncl *.nr *.p *.pbt *.plt *.rd *.scd *.sch *.sw *.tab *.tact *.toc *.trigger *.tst *.workflow *.x`;
