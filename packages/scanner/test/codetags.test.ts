import { PEP350 } from '@todo-check/scanner';
import { itemsOf, scan } from './scan';

test('every field is kept, and those that an item has a place for are put there', () => {
  const block = '<MDE,CLE a:JR 2031-01-05 d:2031-03-04 p:2 t:88 c:io s:open i:3 r:1.2 OS:Linux>';
  expect(itemsOf(`# BUG: Crashes on Sundays. ${block}`, 'a.py')).toMatchObject([
    {
      message: 'Crashes on Sundays.',
      author: 'MDE,CLE',
      deadline: '2031-03-04',
      priority: 'high',
      issue_ref: '#88',
      fields: {
        ...{ initials: 'MDE,CLE', a: 'JR', date: '2031-01-05', d: '2031-03-04', p: '2', t: '88' },
        ...{ c: 'io', s: 'open', i: '3', r: '1.2', OS: 'Linux' },
      },
    },
  ]);
});

test.each([
  ['<>', { fields: null }],
  ['<AB>', { author: 'AB' }],
  ['<a:CD>', { author: 'CD' }],
  ['<AB, p:1>', { author: 'AB' }],
  ['<ann p:1>', { author: 'ann', priority: 'normal' }],
  ['<t:OPS-9>', { issue_ref: 'OPS-9' }],
  ['<d:2031>', { deadline: '2031-12-31' }],
  ['<d:2031-W14>', { deadline: '2031-04-06' }],
  ['<2031-09-04 d:14w>', { deadline: '2032-04-04' }],
  ['<2031-01-04 d:14.2w>', { deadline: '2031-04-01' }],
  ['<37w>', { deadline: null, fields: { date: '37w' } }],
])('%s gives %j', (block, parts) => {
  expect(scan(`# TODO: a ${block}`, 'a.py')).toMatchObject({
    items: [{ message: 'a', ...parts }],
    warnings: [],
  });
});

test.each([
  '<T>',
  '<div>',
  '<BR>',
  '<SVG>',
  '<c:out>',
  '<p:commandButton>',
  '<T extends U>',
  '<ann@example.com>',
  '<https://a.b>',
])('%s is a part of the message', (text) => {
  expect(itemsOf(`// TODO: use ${text}`)).toMatchObject([{ message: `use ${text}`, fields: null }]);
});

test.each([
  ['# BUG: a\n# <AB p:3>\n# other', null, 2],
  ['# BUG: a\n# b <AB p:3>\n# other', 'b', 2],
  ['# BUG: a\n#\n# b\n# <AB p:3>', 'b', 4],
  ['"""BUG: a\nb\n<AB p:3>\n"""', 'b', 3],
])('a block ends the comment %j', (content, body, end_line) => {
  expect(itemsOf(content, 'a.py')).toMatchObject([
    { message: 'a', body, end_line, author: 'AB', priority: 'urgent' },
  ]);
});

test.each([
  ['TODO(2031-02-30): a', '2031-02-30'],
  ['TODO(ann, 03/04/2031): a', '03/04/2031'],
  ['TODO(2031-Q5): a', '2031-Q5'],
  ['TODO(31-06-01): a', '31-06-01'],
  ['TODO: a <d:2031-13-01>', '2031-13-01'],
  ['TODO: a <AB d:03/04/2031>', '03/04/2031'],
  ['TODO: a <2031-02-30>', '2031-02-30'],
  ['TODO: a <d:14w>', '14w'],
  ['TODO: a <d:soon>', 'soon'],
  ['TODO: a <p:7>', 'p:7'],
])('%s warns of %s and guesses nothing', (comment, text) => {
  expect(scan(`\n// ${comment}`)).toMatchObject({
    items: [{ message: 'a', deadline: null }],
    warnings: [{ line: 2, message: expect.stringContaining(text) }],
  });
});

test.each([
  ['???: why', '???'],
  ['??? why', '???'],
  ['!!!: why', '!!!'],
  ['WTF: why', '???'],
  ['XXX: why', 'FIXME'],
  ['tbd: why', 'TODO'],
  ['WONTFIX why', 'NOBUG'],
  ['TODOC: why', 'TODOC'],
  ['what??? really!!!', undefined],
  ['!!!!!!!!!!', undefined],
  ['See: the manual', undefined],
])('under the preset, %j is tagged %s', (comment, tag) => {
  const found = itemsOf(`# ${comment}`, 'a.py', PEP350);
  expect(found).toMatchObject(tag ? [{ tag, message: 'why', priority: 'normal' }] : []);
});
