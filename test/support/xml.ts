import { SaxesParser } from 'saxes';

/** Every element, in document order. Throws unless the XML is well-formed. */
export function elementsOf(xml: string | Buffer) {
  const all = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { ...attributes, tag: name, text: '', children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
    all.push(element);
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml.toString()).close();
  return all;
}

export function elementsNamed(xml: string | Buffer, tag: string) {
  return elementsOf(xml).filter((element) => element.tag === tag);
}
