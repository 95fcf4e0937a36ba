import { lazy } from '../once';

const ASCII_PARTS: Readonly<Record<string, string>> = { L: 'A-Za-z', Lu: 'A-Z', N: '0-9' };
const NOT_ASCII = /[\x80-\uffff]/;

/**
 * An expression whose character classes hold Unicode properties. Each such takes half a millisecond
 * to compile, which a hook would feel, so ASCII text gets an ASCII twin.
 */
export function unicode(source: string, flags = ''): Pick<RegExp, 'exec' | 'test'> {
  const full = lazy(() => new RegExp(source, `${flags}u`));
  const twin = lazy(() => {
    const ascii = source.replace(/\\p\{(.+?)\}/g, (_, name: string) => ASCII_PARTS[name] ?? '');
    return new RegExp(ascii, flags);
  });
  const patternFor = (text: string): RegExp => (NOT_ASCII.test(text) ? full() : twin());
  return {
    exec: (text) => patternFor(text).exec(text),
    test: (text) => patternFor(text).test(text),
  };
}
