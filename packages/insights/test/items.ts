/** An item as an inventory would hold it. */
export function item(file, line, message, more = {}) {
  const { tag = 'TODO' } = more as { tag?: string };
  return {
    ...{ file, line, column: 4, end_line: line, tag, marker: `${tag}:`, message, body: null },
    ...{ author: null, issue_ref: null, priority: 'normal', deadline: null, fields: null },
    ...{ suppressed: false, package: 'root', id: `${file}:${tag}:${message.toLowerCase()}` },
    ...more,
  };
}
