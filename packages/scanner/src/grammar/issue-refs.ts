/** Names of standards and parts that look like a tracker's keys. */
const NOT_PROJECTS = new Set(
  `UTF UCS SHA MD CRC AES DES RSA ISO IEC IEEE ANSI RFC PEP JSR JEP ECMA ES CP IBM WINDOWS LATIN
  ASCII BASE HTTP TLS SSL IPV GPL LGPL AGPL BSD MPL CC GPT COVID RS USB PCI ATA SCSI DDR ARM MIPS
  AVX SSE X86 UTC GMT FIPS PKCS HMAC BCP MPEG WCAG INT UINT EUC KOI8 CVE CWE AC EIA CEA CTA ITU SFF MIL MAX MIN SIZE
  LEN PHASE STEP LEVEL TYPE`.split(/\s+/),
);

const REFERENCE = new RegExp(
  [
    String.raw`https?://[^\s<>"'()]{1,200}/(?:issues?|pulls?|merge_requests|browse|bugs?|tickets?)/(?:[A-Z][A-Z\d]*-)?\d+`,
    String.raw`https?://[^\s<>"'()]{1,200}(?:show_bug\.cgi|/detail)\?id=\d+`,
    String.raw`(?:https?://)?\b(?:crbug\.com|go\.dev/issue)/(?:\w{1,40}/)?\d+`,
    // Any other address is matched only to keep its fragment from reading as a number.
    String.raw`(https?://\S+)`,
    String.raw`(?<![\w./-])[\w.-]{1,100}/[\w.-]{1,100}#\d+\b`,
    String.raw`(?<![&#])(?<!\b(?:PKCS|step|case|option|item|rule|number|arg|argument) ?)(?<!(?<!issue|bug|PR|GH)\w)#[1-9]\d{0,7}(?![\w-])`,
    String.raw`(?<![\w-])([A-Z][A-Z\d]{1,11})-[1-9]\d{0,7}(?![\w-]|\.\d)`,
    String.raw`(?<![\w/])b/\d{5,12}\b`,
  ].join('|'),
  'g',
);

/** The first reference to an issue in a text. */
export function findIssueRef(text: string): string | null {
  if (!/[#/=-]\d/.test(text)) return null;
  for (const [reference, otherAddress, project] of text.matchAll(REFERENCE)) {
    if (otherAddress === undefined && !NOT_PROJECTS.has(project ?? '')) return reference;
  }
  return null;
}
