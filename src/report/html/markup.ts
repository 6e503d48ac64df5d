// HTML in which a user's text stays text: whatever is not markup already is escaped.
import { visible } from '../../text/visible.js';

export interface Markup {
  readonly source: string;
}

type Content = Markup | string | false | undefined | readonly Content[];

/** A template tag. Every attribute that takes a value must be quoted. */
export function markup(literals: TemplateStringsArray, ...values: Content[]): Markup {
  return { source: String.raw({ raw: literals }, ...values.map(sourceOf)) };
}

/** JSON for a `script` element, which `</script` would end and `<!--` would keep from ending. */
export function embeddedJson(data: unknown): Markup {
  const json = JSON.stringify(data, (_, value: unknown) =>
    typeof value === 'string' ? visible(value) : value,
  );
  return { source: json.replaceAll('<', '\\u003c') };
}

function sourceOf(content: Content): string {
  if (!content) return '';
  if (typeof content === 'string') {
    return visible(content).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  }
  return 'source' in content ? content.source : content.map(sourceOf).join('');
}
